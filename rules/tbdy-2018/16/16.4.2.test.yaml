- case: two layers
  facts:
    - Given: {kind: building, values: {soilLayers: 2, footings: 1}}
    - Given: {kind: footings, id: T, values: {depth: 2}}
    - Overburden: {depth: 32}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 12, Vs: 200, N60: 10}}
    - Given: {kind: soilLayers, id: B, values: {top: 12, bottom: 32, Vs: 400, N60: 40, cu: 100}}
  derives: {Df: 2, Vs30: 300, N60_30: 20, cu30: missing}

- case: a profile that stops short
  facts:
    - Given: {kind: building, values: {soilLayers: 2, footings: 1}}
    - Given: {kind: footings, id: T, values: {depth: 2}}
    - Overburden: {depth: 31}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 12, Vs: 200, N60: 10}}
    - Given: {kind: soilLayers, id: B, values: {top: 12, bottom: 31, Vs: 400, N60: 40, cu: 100}}
  derives: {Vs30: missing}
  findings:
    - {status: missing-data}

- case: soil under the 30 m does not count
  facts:
    - Given: {kind: building, values: {soilLayers: 2, footings: 1}}
    - Given: {kind: footings, id: T, values: {depth: 2}}
    - Overburden: {depth: 40}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 12, Vs: 200, N60: 10}}
    - Given: {kind: soilLayers, id: B, values: {top: 12, bottom: 40, Vs: 400, N60: 40, cu: 100}}
  derives: {Vs30: 300}
