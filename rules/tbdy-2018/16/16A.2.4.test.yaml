- case: on the limit
  facts:
    - Given: {kind: soilLayers, id: A, values: {kind: clay}}
    - Given: {kind: ground, values: {survey.tubeDiameter: 76, survey.tubeAreaRatio: 9.95}}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass}

- case: beyond the limit
  facts:
    - Given: {kind: soilLayers, id: A, values: {kind: clay}}
    - Given: {kind: ground, values: {survey.tubeDiameter: 70, survey.tubeAreaRatio: 10}}
  findings:
    - {status: fail}
    - {status: fail}
