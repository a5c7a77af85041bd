- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, dowelDiameter: 20, holeDiameter: 40}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, dowelDiameter: 20, holeDiameter: 38}}
  findings:
    - {status: fail}
