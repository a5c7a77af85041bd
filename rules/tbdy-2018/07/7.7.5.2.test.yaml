- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 400, legs: 2, hoopDiameter: 8, endSpacing: 100, midSpacing: 200, fck: 25, fyk: 420, area: 160000, leastCompression: 200}
  given: {highDuctilityFrames: false, S1.hasMiddle Z: true, S1.d Z x: 360, S1.Ve Z x: 100}
  findings:
    - {status: pass, limit: 161.09}
    - {status: pass, limit: 680}

- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 400, legs: 2, hoopDiameter: 8, endSpacing: 100, midSpacing: 200, fck: 25, fyk: 420, area: 160000, leastCompression: 200}
  given: {highDuctilityFrames: false, S1.hasMiddle Z: true, S1.d Z x: 360, S1.Ve Z x: 161.09}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 400, legs: 2, hoopDiameter: 8, endSpacing: 100, midSpacing: 200, fck: 25, fyk: 420, area: 160000, leastCompression: 200}
  given: {highDuctilityFrames: false, S1.hasMiddle Z: true, S1.d Z x: 360, S1.Ve Z x: 700}
  findings:
    - {status: fail}
    - {status: fail}
