- case: on the limit
  facts:
    - Given: {kind: splices, id: M, values: {kind: sleeve, cubes: 4, grout: 81, makerGrout: 80}}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass}

- case: beyond the limit
  facts:
    - Given: {kind: splices, id: M, values: {kind: sleeve, cubes: 3, grout: 80, makerGrout: 80}}
  findings:
    - {status: fail}
    - {status: fail}
