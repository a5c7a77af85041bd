- case: sınırda / on the limit
  facts:
    - Column: {id: S1, storey: Z, shortSide: 400}
  findings:
    - {status: pass, ratio: 1}

- case: sınırın altında / under the limit
  facts:
    - Column: {id: S1, storey: Z, shortSide: 390}
  findings:
    - {status: fail}
