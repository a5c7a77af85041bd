- case: on the limit
  facts:
    - Column: {id: S1, storey: Z, grossArea: 160000, fck: 25, compression: 2000, gravityCompression: 1500}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Column: {id: S1, storey: Z, grossArea: 160000, fck: 25, compression: 2000, gravityCompression: 2010}
  findings:
    - {status: fail}
