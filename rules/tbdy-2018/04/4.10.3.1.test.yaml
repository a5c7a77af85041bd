- case: a wall and a column
  facts:
    - FootingLoad: {id: P1, storey: Z, direction: x, force: M, inPlane: true, amplified: 10000, strength: 6000}
    - FootingLoad: {id: P1, storey: Z, direction: x, force: V, inPlane: true}
    - FootingLoad: {id: S1, storey: Z, force: N, total: 1200, quake: 200, amplified: 1500}
  given: {rigidBasement: false, highDuctilityWalls: true, P1.Ve Z x: 900}
  derives: {P1.M_f Z x: 7500, P1.V_f Z x: 900, S1.N_f Z: 1300}
