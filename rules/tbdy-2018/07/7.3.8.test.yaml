- case: confined throughout, on the limit of spacing
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - ShortColumn: {id: S1, storey: Z, direction: x, freeHeight: 1.4, footStrength: 150, headStrength: 150}
    - Column: {id: S1, storey: Z, shortSide: 400, grossArea: 160000, coreArea: 130000, endSpacing: 96, midSpacing: 200, barDiameter: 16, compression: 1000, fck: 25, fyk: 420}
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 3, hoopDiameter: 10, core: 350}
  given: {S1.hasMiddle Z: false, S1.d Z x: 360, S1.Vc Z x: 100, S1.lightlyLoaded Z x: false}
  findings:
    - {status: pass, demand: 300, limit: 422.70}
    - {status: pass, limit: 680}
    - {status: pass, ratio: 1}
    - {status: pass, limit: 150}

- case: on the limit of strength
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - ShortColumn: {id: S1, storey: Z, direction: x, freeHeight: 1.4, footStrength: 150, headStrength: 272.69}
    - Column: {id: S1, storey: Z, shortSide: 400, grossArea: 160000, coreArea: 130000, endSpacing: 96, midSpacing: 200, barDiameter: 16, compression: 1000, fck: 25, fyk: 420}
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 3, hoopDiameter: 10, core: 350}
  given: {S1.hasMiddle Z: false, S1.d Z x: 360, S1.Vc Z x: 100, S1.lightlyLoaded Z x: false}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: with an open middle, and little free height
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - ShortColumn: {id: S1, storey: Z, direction: x, freeHeight: 0.6, footStrength: 150, headStrength: 150}
    - Column: {id: S1, storey: Z, shortSide: 400, grossArea: 160000, coreArea: 130000, endSpacing: 96, midSpacing: 200, barDiameter: 16, compression: 1000, fck: 25, fyk: 420}
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 3, hoopDiameter: 10, core: 350}
  given: {S1.hasMiddle Z: true, S1.d Z x: 360, S1.Vc Z x: 100, S1.lightlyLoaded Z x: false}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
