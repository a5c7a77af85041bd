- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, holeDiameter: 40, holeGap: 20}}
    - BeamEnd: {id: K1, storey: Z, connection: J, topBar: 20}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, holeDiameter: 40, holeGap: 20}}
    - BeamEnd: {id: K1, storey: Z, connection: J, topBar: 22}
  findings:
    - {status: fail}
    - {status: fail}

- case: one opening
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, holeGap: 20}}
    - BeamEnd: {id: K1, storey: Z, connection: J, topBar: 20}
  findings:
    - {status: manual}
