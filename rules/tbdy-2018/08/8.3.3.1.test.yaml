- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, dowelDiameter: 20, edgeDistance: 120}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, dowelDiameter: 20, edgeDistance: 115}}
  findings:
    - {status: fail}
