- case: in order
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, opening.first: 0.001, opening.second: 0.01}}
  findings:
    - {status: pass}
    - {status: manual}

- case: reversed
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, opening.first: 0.02, opening.second: 0.01}}
  findings:
    - {status: fail}
    - {status: manual}
