- case: on the limit
  facts:
    - ColumnSplice: {id: S1, storey: Z, steelRatio: 0.04, share: 0.5}
  findings:
    - {status: pass, ratio: 1}

- case: within the limit
  facts:
    - ColumnSplice: {id: S1, storey: Z, steelRatio: 0.02, share: 0.5}
  findings:
    - {status: pass, ratio: 0.5}

- case: beyond the limit
  facts:
    - ColumnSplice: {id: S1, storey: Z, steelRatio: 0.04, share: 1}
  findings:
    - {status: fail}
