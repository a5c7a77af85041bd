- case: vertical
  facts:
    - Given: {kind: pileTypes, id: K, values: {angle: 0}}
  findings:
    - {status: pass}

- case: raked
  facts:
    - Given: {kind: pileTypes, id: K, values: {angle: 5}}
  findings:
    - {status: fail}
