- case: on the limit
  uses: [8.3.1.8]
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB, strength: 70}}
    - BeamEnd: {id: K1, storey: Z, connection: J, roof: true, onColumn: true, supportStrength: 400, supportHeight: 8, lineShare: 1, fck: 30, fyk: 420}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [8.3.1.8]
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB, strength: 70}}
    - BeamEnd: {id: K1, storey: Z, connection: J, roof: true, onColumn: true, supportStrength: 410, supportHeight: 8, lineShare: 1, fck: 30, fyk: 420}
  findings:
    - {status: fail}
