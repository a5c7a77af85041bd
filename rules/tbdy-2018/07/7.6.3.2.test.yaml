- case: a building of walls
  facts:
    - Wall: {id: P1}
  given: {thinWalls: true}
  derives: {rho_w: 0.002, s_w: 300}
