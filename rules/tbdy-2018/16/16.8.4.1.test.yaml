- case: on the limit
  facts:
    - Footing: {id: T, kind: pad, length: 2, width: 2, depth: 2}
    - Given: {kind: ground, values: {waterDepth: 2}}
    - FootingCase: {id: T, seismic: true, compression: 700, shear: 315, momentX: 0, momentY: 0}
  given: {profiled: true, gamma_Rh: 1.1, T.undrained: false, T.U_base: 100, T.tan_delta: 0.55, T.Rpt: 50, T.cu_base: 55}
  findings:
    - {status: pass, ratio: 1}

- case: under water, in the earthquake
  facts:
    - Footing: {id: T, kind: pad, length: 2, width: 2, depth: 2}
    - Given: {kind: ground, values: {waterDepth: 1}}
    - FootingCase: {id: T, seismic: true, compression: 700, shear: 315, momentX: 0, momentY: 0}
  given: {profiled: true, gamma_Rh: 1.1, T.undrained: false, T.U_base: 100, T.tan_delta: 0.55, T.Rpt: 50, T.cu_base: 55}
  findings:
    - {status: fail, limit: 215}

- case: clay, with part of the base lifted
  facts:
    - Footing: {id: T, kind: pad, length: 2, width: 2, depth: 2}
    - Given: {kind: ground, values: {waterDepth: 2}}
    - FootingCase: {id: T, seismic: true, compression: 700, shear: 315, momentX: 300, momentY: 0}
  given: {profiled: true, gamma_Rh: 1.1, T.undrained: true, T.U_base: 100, T.tan_delta: 0.55, T.Rpt: 50, T.cu_base: 55}
  findings:
    - {status: fail, limit: 165}

- case: no profile
  facts:
    - Footing: {id: T, kind: pad, length: 2, width: 2, depth: 2}
    - Given: {kind: ground, values: {waterDepth: 2}}
    - FootingCase: {id: T, seismic: true, compression: 700, shear: 315, momentX: 0, momentY: 0}
    - Overburden: {depth: 0}
  given: {profiled: missing, gamma_Rh: 1.1, T.undrained: false, T.U_base: 100, T.tan_delta: 0.55, T.Rpt: 50, T.cu_base: 55}
  findings:
    - {status: missing-data}

- case: clay, lifting each way
  facts:
    - Footing: {id: T, kind: pad, length: 2, width: 2, depth: 2}
    - Given: {kind: ground, values: {waterDepth: 2}}
    - FootingCase: {id: T, seismic: true, compression: 700, shear: 100, momentX: 300, momentY: 300}
  given: {profiled: true, gamma_Rh: 1.1, T.undrained: true, T.U_base: 100, T.tan_delta: 0.55, T.Rpt: 50, T.cu_base: 55}
  findings:
    - {status: pass, limit: 127.5}
