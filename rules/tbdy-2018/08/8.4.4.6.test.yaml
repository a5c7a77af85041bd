- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, tieSpacing: 75}}
    - BeamEnd: {id: K1, storey: Z, connection: J, bottomBar: 20}
  findings:
    - {status: pass, ratio: 1}

- case: thin bars
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, tieSpacing: 75}}
    - BeamEnd: {id: K1, storey: Z, connection: J, bottomBar: 16}
  findings:
    - {status: fail, limit: 64}
