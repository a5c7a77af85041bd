- case: on the limit
  facts:
    - FloorShape: {storey: Z, longSide: 15, shortSide: 10}
    - Given: {kind: ground, values: {siteResponse.method: nonlinear, siteResponse.baseSoil: ZB, siteResponse.baseDepth: 47}}
  given: {Df_max: 2, longestPile: 20}
  findings:
    - {status: pass, ratio: 1}

- case: a pile goes deeper
  facts:
    - FloorShape: {storey: Z, longSide: 15, shortSide: 10}
    - Given: {kind: ground, values: {siteResponse.method: nonlinear, siteResponse.baseSoil: ZB, siteResponse.baseDepth: 47}}
  given: {Df_max: 2, longestPile: 46}
  findings:
    - {status: fail, limit: 46}

- case: on stiff soil
  facts:
    - FloorShape: {storey: Z, longSide: 15, shortSide: 10}
    - Given: {kind: ground, values: {siteResponse.method: nonlinear, siteResponse.baseSoil: ZD, siteResponse.baseDepth: 47}}
  given: {Df_max: 2, longestPile: 20}
  findings:
    - {status: pass}
    - {status: manual}

- case: on soft soil
  facts:
    - FloorShape: {storey: Z, longSide: 15, shortSide: 10}
    - Given: {kind: ground, values: {siteResponse.method: nonlinear, siteResponse.baseSoil: ZE, siteResponse.baseDepth: 47}}
  given: {Df_max: 2, longestPile: 20}
  findings:
    - {status: fail}
    - {status: manual}

- case: not given
  facts:
    - FloorShape: {storey: Z, longSide: 15, shortSide: 10}
    - Given: {kind: ground, values: {siteResponse.method: nonlinear, siteResponse.baseDepth: 47}}
  given: {Df_max: 2, longestPile: 20}
  findings:
    - {status: missing-data}
