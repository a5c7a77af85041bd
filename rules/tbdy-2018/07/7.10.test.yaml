- case: on the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 400000, fck: 25, dead: 2000, live: 500, quake: 700}
    - WallPlane: {id: P1, storey: Z, direction: x, shear: 300}
  given: {highDuctilityWalls: false, kZ: 0.5, D x: 2}
  derives: {P1.Ve Z x: 600}
  findings:
    - {status: pass, ratio: 1}

- case: within the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 400000, fck: 25, dead: 2000, live: 500, quake: 0}
    - WallPlane: {id: P1, storey: Z, direction: x, shear: 300}
  given: {highDuctilityWalls: false, kZ: 0.5, D x: 2}
  findings:
    - {status: pass, ratio: 0.8}

- case: beyond the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 400000, fck: 25, dead: 2000, live: 500, quake: 710}
    - WallPlane: {id: P1, storey: Z, direction: x, shear: 300}
  given: {highDuctilityWalls: false, kZ: 0.5, D x: 2}
  findings:
    - {status: fail}
