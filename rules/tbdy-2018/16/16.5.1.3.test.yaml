- case: not needed
  facts:
    - Given: {kind: ground, values: {waterDepth: 5}}
  given: {declaredClass: 4, profiled: true, soilClass: 4, pileMethod: 0}
  derives: {siteResponse: false}

- case: needed by the profile
  facts:
    - Given: {kind: ground, values: {waterDepth: 5}}
  given: {declaredClass: 4, profiled: true, soilClass: 6, pileMethod: 0}
  findings:
    - {status: missing-data}

- case: given
  facts:
    - Given: {kind: ground, values: {waterDepth: 5, siteResponse.method: nonlinear}}
  given: {declaredClass: 6, profiled: true, soilClass: 4, pileMethod: 0}
  findings:
    - {status: pass}

- case: a profile that is ZF
  facts:
    - Given: {kind: ground, values: {waterDepth: 5}}
  given: {declaredClass: 4, profiled: true, soilClass: 6, pileMethod: 0}
  derives: {siteResponse: true}

- case: a declared ZF
  facts:
    - Given: {kind: ground, values: {waterDepth: 5}}
  given: {declaredClass: 6, profiled: true, soilClass: 4, pileMethod: 0}
  derives: {siteResponse: true}
