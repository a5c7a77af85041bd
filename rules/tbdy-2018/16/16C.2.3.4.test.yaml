- case: on the limit
  facts:
    - Given: {kind: pileTypes, id: K, values: {rotation: 0.01, rotationLimit: 0.01}}
  given: {methodUsed: 2}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: pileTypes, id: K, values: {rotation: 0.012, rotationLimit: 0.01}}
  given: {methodUsed: 1}
  findings:
    - {status: fail}
