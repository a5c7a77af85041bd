- case: on the limit
  facts:
    - Project: {soil: ZB}
    - Overburden: {depth: 40}
    - Given: {kind: soilLayers, id: A, values: {kind: rock, top: 4, bottom: 40}}
  given: {Df: 1, shallow: true}
  derives: {leastClass: 1}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Project: {soil: ZB}
    - Overburden: {depth: 40}
    - Given: {kind: soilLayers, id: A, values: {kind: rock, top: 4.1, bottom: 40}}
  given: {Df: 1, shallow: true}
  derives: {leastClass: 3}
  findings:
    - {status: fail}
