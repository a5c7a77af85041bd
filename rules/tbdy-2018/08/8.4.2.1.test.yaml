- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB1, anchorage: 900}}
    - BeamEnd: {id: K1, storey: Z, connection: J, topBar: 20, bottomBar: 16, fck: 36, fyk: 420}
  findings:
    - {status: pass, limit: 876.52}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB1, anchorage: 850}}
    - BeamEnd: {id: K1, storey: Z, connection: J, topBar: 20, bottomBar: 16, fck: 36, fyk: 420}
  findings:
    - {status: fail}
