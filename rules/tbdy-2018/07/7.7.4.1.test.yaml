- case: on the limit of spacing
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Column: {id: S1, storey: Z, shortSide: 400, grossArea: 160000, coreArea: 122500, coreDiameter: 340, fck: 30, fyk: 420, barDiameter: 16, hoopDiameter: 8, endSpacing: 128}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: false}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, demand: 150.80, limit: 142.74}

- case: on the limit of steel
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Column: {id: S1, storey: Z, shortSide: 400, grossArea: 160000, coreArea: 122500, coreDiameter: 340, fck: 30, fyk: 420, barDiameter: 16, hoopDiameter: 8, endSpacing: 90.14}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 2}
  given: {highDuctilityFrames: false}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Column: {id: S1, storey: Z, shortSide: 400, grossArea: 160000, coreArea: 122500, coreDiameter: 340, fck: 30, fyk: 420, barDiameter: 16, hoopDiameter: 8, endSpacing: 140}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: false}
  findings:
    - {status: fail}
    - {status: fail}

- case: round, within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Column: {id: S1, storey: Z, shortSide: 400, grossArea: 160000, coreArea: 122500, coreDiameter: 340, fck: 30, fyk: 420, barDiameter: 16, hoopDiameter: 8, endSpacing: 100, round: true}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: false}
  findings:
    - {status: pass, demand: 0.0059136, limit: 0.0049198}

- case: round, on it
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Column: {id: S1, storey: Z, shortSide: 400, grossArea: 160000, coreArea: 122500, coreDiameter: 340, fck: 30, fyk: 420, barDiameter: 16, hoopDiameter: 8, endSpacing: 120.19, round: true}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: false}
  findings:
    - {status: pass, rule: round, ratio: 1}

- case: round, beyond it
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Column: {id: S1, storey: Z, shortSide: 400, grossArea: 160000, coreArea: 122500, coreDiameter: 340, fck: 30, fyk: 420, barDiameter: 16, hoopDiameter: 8, endSpacing: 128, round: true}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: false}
  findings:
    - {status: fail, rule: round}

- case: 150 mm governs a large column
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Column: {id: S1, storey: Z, shortSide: 600, grossArea: 160000, coreArea: 122500, coreDiameter: 340, fck: 30, fyk: 420, barDiameter: 20, hoopDiameter: 8, endSpacing: 128}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: false}
  findings:
    - {status: pass, demand: 128, limit: 150}
