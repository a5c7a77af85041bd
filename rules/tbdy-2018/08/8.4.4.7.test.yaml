- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, upstand: 50}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, upstand: 45}}
  findings:
    - {status: fail}
