- case: on the limit
  facts:
    - AxialLoad: {id: S1, storey: Z, area: 200000, fck: 30, dead: 1500, live: 400, quake: 90}
  given: {ordinaryConcrete: true, kZ: 0.6, kQ(n): 0.6}
  findings:
    - {status: pass, demand: 2100, ratio: 1}

- case: beyond the limit
  facts:
    - AxialLoad: {id: S1, storey: Z, area: 200000, fck: 30, dead: 1500, live: 400, quake: 100}
  given: {ordinaryConcrete: true, kZ: 0.6, kQ(n): 0.6}
  findings:
    - {status: fail}
