- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, prestress: 800, tendonYield: 1600}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, prestress: 820, tendonYield: 1600}}
  findings:
    - {status: fail}
