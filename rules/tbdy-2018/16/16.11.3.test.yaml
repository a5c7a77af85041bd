- case: sand
  facts:
    - Storey: {storey: B1, basement: true}
    - Given: {kind: ground, values: {backfill: cohesionless}}
  given: {basementWalls: true, DD2.SDS: 1, d_su: 4, gamma_w: 10}
  derives: {Delta_psu: 14, p_dynamic(1): 7}

- case: clay
  facts:
    - Storey: {storey: B1, basement: true}
    - Given: {kind: ground, values: {backfill: soft-cohesive}}
  given: {basementWalls: true, DD2.SDS: 1, d_su: 4, gamma_w: 10}
  derives: {Delta_psu: 0}
