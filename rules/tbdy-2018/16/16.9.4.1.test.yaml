- case: on the limit
  facts:
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K}}
    - Given: {kind: pileTypes, id: K, values: {lateral: 100}}
    - FootingCase: {id: T, shear: 400}
  given: {T.pileCount: 4}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K}}
    - Given: {kind: pileTypes, id: K, values: {lateral: 100}}
    - FootingCase: {id: T, shear: 410}
  given: {T.pileCount: 4}
  findings:
    - {status: fail}
