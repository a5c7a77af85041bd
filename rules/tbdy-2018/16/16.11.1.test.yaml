- case: dry sand
  facts:
    - Storey: {storey: B1, basement: true, height: 3}
    - Storey: {storey: B2, basement: true, height: 3}
    - Given: {kind: ground, values: {backfill: cohesionless, backfillWeight: 18, surcharge: 10, waterDepth: 8}}
  given: {basementWalls: true, gamma_w: 9.81}
  derives: {p_earth: 23.6}

- case: clay, partly under water
  facts:
    - Storey: {storey: B1, basement: true, height: 3}
    - Storey: {storey: B2, basement: true, height: 3}
    - Given: {kind: ground, values: {backfill: stiff-cohesive, backfillWeight: 18, surcharge: 10, waterDepth: 4, saturatedWeight: 19.81}}
  given: {basementWalls: true, gamma_w: 9.81}
  derives: {p_earth: 30.6, d_su: 2}
