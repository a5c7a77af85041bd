- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, corbelStrength: 150}}
    - BeamEnd: {id: K1, storey: Z, connection: J, gravityShear: 200, amplifiedShear: 250, upwardShear: 100}
  given: {J.V_clamp: 100}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, corbelStrength: 150}}
    - BeamEnd: {id: K1, storey: Z, connection: J, gravityShear: 260, amplifiedShear: 250, upwardShear: 110}
  given: {J.V_clamp: 100}
  findings:
    - {status: fail}
    - {status: fail}
