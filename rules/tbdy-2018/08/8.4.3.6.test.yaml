- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, ductArea: 1000, tendonArea: 500}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, ductArea: 950, tendonArea: 500}}
  findings:
    - {status: fail}
