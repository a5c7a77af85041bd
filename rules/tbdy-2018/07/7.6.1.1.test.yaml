- case: on the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 400000, fck: 25, dead: 2000, live: 500, quake: 700}
    - CoupledLoad: {id: P1, storey: Z, area: 800000, dead: 4000, live: 1000, quake: 100}
  given: {highDuctilityWalls: true, kZ: 0.5, P1.coupledPier Z: false}
  findings:
    - {status: pass, ratio: 1}

- case: within the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 400000, fck: 25, dead: 2000, live: 500, quake: 0}
    - CoupledLoad: {id: P1, storey: Z, area: 800000, dead: 4000, live: 1000, quake: 100}
  given: {highDuctilityWalls: true, kZ: 0.5, P1.coupledPier Z: false}
  findings:
    - {status: pass, ratio: 0.8}

- case: beyond the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 400000, fck: 25, dead: 2000, live: 500, quake: 710}
    - CoupledLoad: {id: P1, storey: Z, area: 800000, dead: 4000, live: 1000, quake: 100}
  given: {highDuctilityWalls: true, kZ: 0.5, P1.coupledPier Z: false}
  findings:
    - {status: fail}

- case: coupled, within the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 400000, fck: 25, dead: 2000, live: 500, quake: 2000}
    - CoupledLoad: {id: P1, storey: Z, area: 800000, dead: 4000, live: 1000, quake: 100}
  given: {highDuctilityWalls: true, kZ: 0.5, P1.coupledPier Z: true}
  findings:
    - {status: pass, demand: 5700, limit: 7000}

- case: coupled, on it
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 400000, fck: 25, dead: 2000, live: 500, quake: 700}
    - CoupledLoad: {id: P1, storey: Z, area: 800000, dead: 4000, live: 1000, quake: 1400}
  given: {highDuctilityWalls: true, kZ: 0.5, P1.coupledPier Z: true}
  findings:
    - {status: pass, ratio: 1}

- case: coupled, beyond it
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 400000, fck: 25, dead: 2000, live: 500, quake: 700}
    - CoupledLoad: {id: P1, storey: Z, area: 800000, dead: 4000, live: 1000, quake: 1410}
  given: {highDuctilityWalls: true, kZ: 0.5, P1.coupledPier Z: true}
  findings:
    - {status: fail}
