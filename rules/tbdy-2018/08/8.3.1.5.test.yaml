- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, pad: 10}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, pad: 8}}
  findings:
    - {status: fail}

- case: on a plate
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, steelPlate: true}}
  findings: []
