- case: on the limit
  facts:
    - Given: {kind: splices, id: M, values: {shearStrength: 200}}
    - ColumnSide: {id: S1, storey: Z, direction: x, amplifiedShear: 200}
  given: {spliced: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: splices, id: M, values: {shearStrength: 200}}
    - ColumnSide: {id: S1, storey: Z, direction: x, amplifiedShear: 210}
  given: {spliced: true}
  findings:
    - {status: fail}
