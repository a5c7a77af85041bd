- case: one basement
  facts:
    - Storey: {storey: B1, basement: true}
    - Given: {kind: ground, values: {backfillWeight: 18}}
  given: {basementWalls: true, DD2.SDS: 1.2, H_buried: 5}
  derives: {Delta_p: 43.2}
