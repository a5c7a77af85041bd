- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, debonded: 240}}
    - BeamEnd: {id: K1, storey: Z, connection: J, bottomBar: 20}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, debonded: 230}}
    - BeamEnd: {id: K1, storey: Z, connection: J, bottomBar: 20}
  findings:
    - {status: fail}
