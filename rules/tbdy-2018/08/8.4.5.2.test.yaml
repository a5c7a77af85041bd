- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB4, dowelDiameter: 30, holeDiameter: 60}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB4, dowelDiameter: 30, holeDiameter: 55}}
  findings:
    - {status: fail}
