- case: on the limit
  uses: [8.3.4.2]
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, electrode: 400, weldArea: 1000}}
    - BeamEnd: {id: K1, storey: Z, connection: J, amplifiedSagging: 81, effectiveDepth: 500, fck: 30, fyk: 420}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [8.3.4.2]
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB3, electrode: 400, weldArea: 1000}}
    - BeamEnd: {id: K1, storey: Z, connection: J, amplifiedSagging: 83, effectiveDepth: 500, fck: 30, fyk: 420}
  findings:
    - {status: fail}
