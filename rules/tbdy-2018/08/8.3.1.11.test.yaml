- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1}}
    - BeamEnd: {id: K1, storey: Z, connection: J, width: 300, clearLength: 15}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1}}
    - BeamEnd: {id: K1, storey: Z, connection: J, width: 300, clearLength: 16}
  findings:
    - {status: fail}

- case: with a flange
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, flangeWidth: 400}}
    - BeamEnd: {id: K1, storey: Z, connection: J, width: 300, clearLength: 20}
  findings:
    - {status: pass, ratio: 1}
