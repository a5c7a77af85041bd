- case: within the limit
  uses: [8.3.3.7, TS500-6.2.5]
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB4, dowels: 4, dowelDiameter: 24}}
    - BeamEnd: {id: K1, storey: Z, connection: J, bottomSteel: 402, fck: 40, fyk: 420}
  findings:
    - {status: pass, demand: 146.82, limit: 159.16}

- case: beyond the limit
  uses: [8.3.3.7, TS500-6.2.5]
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB4, dowels: 4, dowelDiameter: 24}}
    - BeamEnd: {id: K1, storey: Z, connection: J, bottomSteel: 462, fck: 40, fyk: 420}
  findings:
    - {status: fail}
