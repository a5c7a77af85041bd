- case: on the limit
  facts:
    - Given: {kind: building, values: {soilLayers: 1}}
    - Overburden: {depth: 10}
    - Given: {kind: ground, values: {waterDepth: 1}}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10}}
    - Given: {kind: sptTests, id: T, values: {depth: 5}}
  given: {profiled: true, A.untested: false, T.assessed: true, T.triggering: true, T.tau_R: 11, T.tau_deprem: 10}
  derives: {liquefiable: false}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: building, values: {soilLayers: 1}}
    - Overburden: {depth: 10}
    - Given: {kind: ground, values: {waterDepth: 1}}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10}}
    - Given: {kind: sptTests, id: T, values: {depth: 5}}
  given: {profiled: true, A.untested: false, T.assessed: true, T.triggering: true, T.tau_R: 10.9, T.tau_deprem: 10}
  derives: {liquefiable: true}
  findings:
    - {status: fail}

- case: its consequences are assessed
  facts:
    - Given: {kind: building, values: {soilLayers: 1}}
    - Overburden: {depth: 10}
    - Given: {kind: ground, values: {waterDepth: 1, liquefactionStudy: true}}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10}}
    - Given: {kind: sptTests, id: T, values: {depth: 5}}
  given: {profiled: true, A.untested: false, T.assessed: true, T.triggering: true, T.tau_R: 8, T.tau_deprem: 10}
  findings:
    - {status: warning}

- case: another layer is untested
  facts:
    - Given: {kind: building, values: {soilLayers: 1}}
    - Overburden: {depth: 10}
    - Given: {kind: ground, values: {waterDepth: 1}}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10}}
    - Given: {kind: sptTests, id: T, values: {depth: 5}}
  given: {profiled: true, A.untested: true, T.assessed: true, T.triggering: true, T.tau_R: 11, T.tau_deprem: 10}
  derives: {liquefiable: missing}
