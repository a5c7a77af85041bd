- case: on the limit
  facts:
    - Column: {id: S1, storey: Z, steel: 3000, grossArea: 240000, shortSide: 400, longSide: 600}
  given: {byHand: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Column: {id: S1, storey: Z, steel: 2900, grossArea: 240000, shortSide: 400, longSide: 600}
  given: {byHand: true}
  findings:
    - {status: fail}
