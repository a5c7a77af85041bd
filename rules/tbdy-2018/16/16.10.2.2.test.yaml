- case: on the limit
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: concrete, diameter: 350}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: concrete, diameter: 340}}
  findings:
    - {status: fail}

- case: square
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: concrete, diameter: 300, square: true}}
  findings:
    - {status: pass, ratio: 1}
