- case: on the limit
  facts:
    - Column: {id: S1, storey: Z, shortSide: 300, longSide: 600}
  given: {byHand: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Column: {id: S1, storey: Z, shortSide: 290, longSide: 600}
  given: {byHand: true}
  findings:
    - {status: fail}
    - {status: fail}
