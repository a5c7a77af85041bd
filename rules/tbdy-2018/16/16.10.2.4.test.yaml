- case: on the limit
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: steel, diameter: 800, thickness: 10}}
  given: {DTSn: 3}
  findings:
    - {status: pass, ratio: 1}

- case: design class 2
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: steel, diameter: 800, thickness: 10}}
  given: {DTSn: 2}
  findings:
    - {status: fail, limit: 60}
