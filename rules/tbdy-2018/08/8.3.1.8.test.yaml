- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB, strength: 50}}
    - BeamEnd: {id: K1, storey: Z, connection: J, floorForce: 100, lineShare: 0.5, fck: 30, fyk: 420}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB, strength: 50}}
    - BeamEnd: {id: K1, storey: Z, connection: J, floorForce: 100, lineShare: 1, fck: 30, fyk: 420}
  findings:
    - {status: fail}
