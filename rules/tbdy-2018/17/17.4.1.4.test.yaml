- case: on the limit
  facts:
    - Wall: {id: P1, storey: Z, length: 2000}
  given: {byHand: true, HN: 16}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Wall: {id: P1, storey: Z, length: 1950}
  given: {byHand: true, HN: 16}
  findings:
    - {status: fail}
