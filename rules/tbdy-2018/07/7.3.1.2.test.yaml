- case: within the limit
  uses: [TS498-16]
  facts:
    - Project: {use: residential}
    - AxialLoad: {id: S1, storey: Z, area: 200000, fck: 25, dead: 1000, live: 500, quake: 100, floors: 6}
  given: {highDuctilityFrames: true, kZ: 0.5}
  findings:
    - {status: pass, demand: 1650, limit: 2000}

- case: on the limit
  uses: [TS498-16]
  facts:
    - Project: {use: residential}
    - AxialLoad: {id: S1, storey: Z, area: 200000, fck: 25, dead: 1000, live: 500, quake: 450, floors: 6}
  given: {highDuctilityFrames: true, kZ: 0.5}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS498-16]
  facts:
    - Project: {use: residential}
    - AxialLoad: {id: S1, storey: Z, area: 200000, fck: 25, dead: 1000, live: 500, quake: 550, floors: 6}
  given: {highDuctilityFrames: true, kZ: 0.5}
  findings:
    - {status: fail, message: 210000 mm²}
