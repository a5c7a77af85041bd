- case: too little steel
  uses: [TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 600, depth: 400, legs: 3, hoopDiameter: 10, midSpacing: 200, core: 500}
  given: {byHand: true}
  findings:
    - {status: fail, demand: 0.0019635, limit: 0.002075}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: square
  uses: [TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 450, depth: 450, legs: 3, hoopDiameter: 10, midSpacing: 200, core: 500}
  given: {byHand: true}
  findings:
    - {status: pass, limit: 0.00165}
    - {status: pass, limit: 200}

- case: slender
  uses: [TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 300, depth: 600, legs: 3, hoopDiameter: 10, midSpacing: 200, core: 520}
  given: {byHand: true}
  findings:
    - {status: fail, limit: 150}
    - {status: fail, limit: 250}
