- case: on the limit
  facts:
    - Given: {kind: splices, id: M, values: {kind: sleeve, freezeCycles: 300, modulusLeft: 0.9}}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: splices, id: M, values: {kind: sleeve, freezeCycles: 290, modulusLeft: 0.88}}
  findings:
    - {status: fail}
    - {status: fail}
