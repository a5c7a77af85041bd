- case: on the limit
  facts:
    - Column: {id: S1, storey: Z, grossArea: 80000, steel: 800, barCount: 4, barDiameter: 16}
    - ColumnSplice: {id: S1, storey: Z, steelRatio: 0.03, share: 1}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: too little
  facts:
    - Column: {id: S1, storey: Z, grossArea: 80000, steel: 790, barCount: 4, barDiameter: 14}
    - ColumnSplice: {id: S1, storey: Z, steelRatio: 0.03, share: 1}
  findings:
    - {status: fail}
    - {status: fail}

- case: too much
  facts:
    - Column: {id: S1, storey: Z, grossArea: 80000, steel: 3210, barCount: 4, barDiameter: 16}
    - ColumnSplice: {id: S1, storey: Z, steelRatio: 0.031, share: 1}
  findings:
    - {status: fail, limit: 0.04}
    - {status: fail, limit: 0.06}

- case: six bars of 14 mm
  facts:
    - Column: {id: S1, storey: Z, grossArea: 80000, steel: 800, barCount: 6, barDiameter: 14}
    - ColumnSplice: {id: S1, storey: Z, steelRatio: 0.03, share: 1}
  findings:
    - {status: pass}
