- case: "600 kNm over 6 m needs 200 kN"
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, tendonArea: 500, prestress: 500, losses: 0.2}}
    - BeamEnd: {id: K1, storey: Z, connection: J, strengths: 428.5714, clearLength: 6}
  findings:
    - {status: pass, demand: 100, limit: 100}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, tendonArea: 500, prestress: 500, losses: 0.25}}
    - BeamEnd: {id: K1, storey: Z, connection: J, strengths: 428.5714, clearLength: 6}
  findings:
    - {status: fail}
