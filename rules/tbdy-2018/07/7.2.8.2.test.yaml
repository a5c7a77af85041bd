- case: within the limit
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 3, barsAcross: 4}
  findings:
    - {status: pass}

- case: on the limit
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 4, barsAcross: 4}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, legs: 5, barsAcross: 4}
  findings:
    - {status: fail}
