- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB4, dowels: 4}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB4, dowels: 3}}
  findings:
    - {status: fail}
