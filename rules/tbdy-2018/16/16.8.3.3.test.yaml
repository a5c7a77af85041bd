- case: a second layer within reach
  facts:
    - Footing: {id: T, kind: pad, length: 3, width: 2, depth: 1}
    - Given: {kind: soilLayers, id: B, values: {top: 4.9, bottom: 10}}
  findings:
    - {status: manual}

- case: beyond it
  facts:
    - Footing: {id: T, kind: pad, length: 3, width: 2, depth: 1}
    - Given: {kind: soilLayers, id: B, values: {top: 5, bottom: 10}}
  findings: []
