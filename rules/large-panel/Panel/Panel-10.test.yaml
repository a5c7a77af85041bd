- case: on the limit
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: footings, id: T, values: {socketDepth: 900}}
    - Column: {id: S, storey: Z, onFoundation: true, longSide: 600, shortSide: 600, fck: 30}
    - FootingCase: {id: T, shear: 54, momentX: 405, momentY: 0}
  findings:
    - {status: info, ratio: 1}
    - {status: info, demand: 5.1, limit: 17}

- case: shallow
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: footings, id: T, values: {socketDepth: 450}}
    - Column: {id: S, storey: Z, onFoundation: true, longSide: 600, shortSide: 600, fck: 30}
    - FootingCase: {id: T, shear: 54, momentX: 405, momentY: 0}
  findings:
    - {status: warning}
    - {status: warning}
