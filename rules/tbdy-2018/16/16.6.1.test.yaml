- case: tested
  facts:
    - Overburden: {depth: 10}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10, Vs: 360}}
    - Given: {kind: sptTests, id: T, values: {depth: 2}}
  given: {A.susceptible: true, A.exemptLayer: false, A.z_from: 2, A.z_to: 10}
  derives: {T.assessed: true, studied: 1}
  findings:
    - {status: pass}

- case: its only test is above the water
  facts:
    - Overburden: {depth: 10}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10, Vs: 360}}
    - Given: {kind: sptTests, id: T, values: {depth: 1.5}}
  given: {A.susceptible: true, A.exemptLayer: false, A.z_from: 2, A.z_to: 10}
  findings:
    - {status: missing-data}

- case: a stiff layer
  facts:
    - Overburden: {depth: 10}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10, Vs: 361}}
    - Given: {kind: sptTests, id: T, values: {depth: 2}}
  given: {A.susceptible: true, A.exemptLayer: false, A.z_from: 2, A.z_to: 10}
  derives: {studied: 0}
