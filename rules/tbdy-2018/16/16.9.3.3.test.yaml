- case: on the limit
  facts:
    - Given: {kind: footings, id: T, values: {blockStrength: 3000}}
    - Footing: {id: T, pileModulusX: 2}
    - FootingCase: {id: T, compression: 3000}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: footings, id: T, values: {blockStrength: 3000}}
    - Footing: {id: T, pileModulusX: 2}
    - FootingCase: {id: T, compression: 3100}
  findings:
    - {status: fail}
