- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 2, hoopDiameter: 8, endSpacing: 100, midSpacing: 200, fck: 25, fyk: 420, area: 160000}
  given: {highDuctilityFrames: true, S1.hasMiddle Z: true, S1.d Z x: 360, S1.Vc Z x: 66.089, S1.Vc_end Z x: 0, S1.Ve Z x: 100, S1.Ve_exact Z x: 90}
  findings:
    - {status: pass, limit: 132.18}
    - {status: pass, limit: 132.18}
    - {status: pass, limit: 680}

- case: on the limits of strength
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 2, hoopDiameter: 8, endSpacing: 100, midSpacing: 200, fck: 25, fyk: 420, area: 160000}
  given: {highDuctilityFrames: true, S1.hasMiddle Z: true, S1.d Z x: 360, S1.Vc Z x: 66.089, S1.Vc_end Z x: 0, S1.Ve Z x: 132.17, S1.Ve_exact Z x: 90}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond them, but only through the factor
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 2, hoopDiameter: 8, endSpacing: 100, midSpacing: 200, fck: 25, fyk: 420, area: 160000}
  given: {highDuctilityFrames: true, S1.hasMiddle Z: true, S1.d Z x: 360, S1.Vc Z x: 66.089, S1.Vc_end Z x: 0, S1.Ve Z x: 140, S1.Ve_exact Z x: 90}
  findings:
    - {status: fail, message: exact Mp}
    - {status: fail, message: exact Mp}

- case: on the ceiling
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 2, hoopDiameter: 8, endSpacing: 100, midSpacing: 200, fck: 25, fyk: 420, area: 160000}
  given: {highDuctilityFrames: true, S1.hasMiddle Z: true, S1.d Z x: 360, S1.Vc Z x: 66.089, S1.Vc_end Z x: 0, S1.Ve Z x: 680, S1.Ve_exact Z x: 600}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: pass, ratio: 1}

- case: above it
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 2, hoopDiameter: 8, endSpacing: 100, midSpacing: 200, fck: 25, fyk: 420, area: 160000}
  given: {highDuctilityFrames: true, S1.hasMiddle Z: true, S1.d Z x: 360, S1.Vc Z x: 66.089, S1.Vc_end Z x: 0, S1.Ve Z x: 681, S1.Ve_exact Z x: 681}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
