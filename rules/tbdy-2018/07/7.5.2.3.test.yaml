- case: on the limits of size and spacing
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Joint: {id: S1, storey: Z, hoopDiameter: 8, hoopSpacing: 100}
    - Column: {id: S1, storey: Z, compression: 1000, grossArea: 160000, coreArea: 122500, fck: 30, fyk: 420}
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 3, core: 340}
  given: {highDuctilityFrames: true, S1.confinedJoint Z: false, k_limited: 0.5}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, demand: 150.80, limit: 133.82}

- case: confined, on the limit of steel
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Joint: {id: S1, storey: Z, hoopDiameter: 8, hoopSpacing: 112.68}
    - Column: {id: S1, storey: Z, compression: 1000, grossArea: 160000, coreArea: 122500, fck: 30, fyk: 420}
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 2, core: 340}
  given: {highDuctilityFrames: true, S1.confinedJoint Z: true, k_limited: 0.5}
  findings:
    - {status: pass, rule: amount, ratio: 1}

- case: limited ductility
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Joint: {id: S1, storey: Z, hoopDiameter: 8, hoopSpacing: 100}
    - Column: {id: S1, storey: Z, compression: 1000, grossArea: 160000, coreArea: 122500, fck: 30, fyk: 420}
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 3, core: 340}
  given: {highDuctilityFrames: false, S1.confinedJoint Z: false, k_limited: 0.5}
  findings:
    - {status: pass, limit: 66.910}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Joint: {id: S1, storey: Z, hoopDiameter: 6, hoopSpacing: 110}
    - Column: {id: S1, storey: Z, compression: 1000, grossArea: 160000, coreArea: 122500, fck: 30, fyk: 420}
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 3, core: 340}
  given: {highDuctilityFrames: true, S1.confinedJoint Z: false, k_limited: 0.5}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: a confined joint
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Joint: {id: S1, storey: Z, hoopDiameter: 8, hoopSpacing: 100}
    - Column: {id: S1, storey: Z, compression: 1000, grossArea: 160000, coreArea: 122500, fck: 30, fyk: 420}
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 3, core: 340}
  given: {highDuctilityFrames: true, S1.confinedJoint Z: true, k_limited: 0.5}
  findings:
    - {status: pass, demand: 100, limit: 150}
