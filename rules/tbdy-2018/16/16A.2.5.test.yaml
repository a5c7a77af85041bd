- case: on the limit
  facts:
    - Given: {kind: soilLayers, id: A, values: {kind: rock, top: 5}}
    - Given: {kind: boreholes, id: SK, values: {depth: 9}}
    - Given: {kind: ground, values: {survey.coreDiameter: 47.6}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: soilLayers, id: A, values: {kind: rock, top: 5}}
    - Given: {kind: boreholes, id: SK, values: {depth: 9}}
    - Given: {kind: ground, values: {survey.coreDiameter: 42}}
  findings:
    - {status: fail}
