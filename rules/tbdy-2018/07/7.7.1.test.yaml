- case: within the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: S1, storey: Z, area: 200000, fck: 25, dead: 1000, live: 500, quake: 100, floors: 6}
  given: {highDuctilityFrames: false, kZ: 0.5}
  findings:
    - {status: pass, demand: 1750}

- case: on the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: S1, storey: Z, area: 200000, fck: 25, dead: 1000, live: 500, quake: 350, floors: 6}
  given: {highDuctilityFrames: false, kZ: 0.5}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS498-16]
  facts:
    - Project: {use: warehouse}
    - AxialLoad: {id: S1, storey: Z, area: 200000, fck: 25, dead: 1000, live: 500, quake: 351, floors: 6}
  given: {highDuctilityFrames: false, kZ: 0.5}
  findings:
    - {status: fail}
