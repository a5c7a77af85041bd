- case: on the limit
  facts:
    - Storey: {storey: Z, index: 1, height: 4}
    - Storey: {storey: K1, index: 2, height: 3.2}
  given: {byHand: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Storey: {storey: Z, index: 1, height: 4.1}
    - Storey: {storey: K1, index: 2, height: 3.2}
  given: {byHand: true}
  findings:
    - {status: fail}
    - {status: fail}
