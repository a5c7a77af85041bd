- case: on the limit
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: steel, diameter: 800, cageLength: 1.6}}
  findings:
    - {status: pass, ratio: 1}
    - {status: manual}

- case: beyond the limit
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: steel, diameter: 800, cageLength: 1.5}}
  findings:
    - {status: fail}
    - {status: manual}
