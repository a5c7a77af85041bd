- case: a short corbel
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: connections, id: J, values: {corbel.width: 300, corbel.effectiveDepth: 400, corbel.span: 200, corbel.bars.area: 804, corbel.stirrups.area: 402}}
    - BeamEnd: {id: K, storey: Z, connection: J, gravityShear: 150, fck: 30, fyk: 420}
  findings:
    - {status: info, limit: 553.94}
    - {status: info, demand: 1.6667, limit: 5.5}
    - {status: info, ratio: 1}

- case: a long one
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: connections, id: J, values: {corbel.width: 300, corbel.effectiveDepth: 400, corbel.span: 480, corbel.bars.area: 804, corbel.stirrups.area: 402}}
    - BeamEnd: {id: K, storey: Z, connection: J, gravityShear: 150, fck: 30, fyk: 420}
  findings:
    - {status: warning, demand: 1.2}
    - {status: warning, limit: 841.13}

- case: a weak concrete
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: connections, id: J, values: {corbel.width: 300, corbel.effectiveDepth: 400, corbel.span: 200, corbel.bars.area: 804, corbel.stirrups.area: 402}}
    - BeamEnd: {id: K, storey: Z, connection: J, gravityShear: 150, fck: 25, fyk: 420}
  findings:
    - {status: info, demand: 1.6667, limit: 5}
