- case: on the limit
  facts:
    - Overburden: {depth: 40}
    - Given: {kind: boreholes, id: SK, values: {depth: 17}}
    - Given: {kind: ground, values: {waterDepth: 11.9, survey.stressDepth: 15}}
  given: {profiled: true, Df: 2, Df_max: 2, A.toRock: 1000, floorWidth Z: 10, DTSn: 2, studied: 0, longestPile: 0}
  findings:
    - {status: pass, ratio: 1}

- case: the stresses reach deeper
  facts:
    - Overburden: {depth: 40}
    - Given: {kind: boreholes, id: SK, values: {depth: 17}}
    - Given: {kind: ground, values: {waterDepth: 11.9, survey.stressDepth: 18}}
  given: {profiled: true, Df: 2, Df_max: 2, A.toRock: 1000, floorWidth Z: 10, DTSn: 2, studied: 0, longestPile: 0}
  findings:
    - {status: fail, limit: 18}

- case: rock comes first
  facts:
    - Overburden: {depth: 40}
    - Given: {kind: boreholes, id: SK, values: {depth: 17}}
    - Given: {kind: ground, values: {waterDepth: 11.9, survey.stressDepth: 15}}
  given: {profiled: true, Df: 2, Df_max: 2, A.toRock: 4, floorWidth Z: 10, DTSn: 2, studied: 0, longestPile: 0}
  findings:
    - {status: pass, limit: 9}

- case: loose wet sand
  facts:
    - Overburden: {depth: 40}
    - Given: {kind: boreholes, id: SK, values: {depth: 17}}
    - Given: {kind: ground, values: {waterDepth: 11.9, survey.stressDepth: 15}}
  given: {profiled: true, Df: 2, Df_max: 2, A.toRock: 1000, floorWidth Z: 10, DTSn: 2, studied: 1, longestPile: 0}
  findings:
    - {status: fail, limit: 20}

- case: piles
  facts:
    - Overburden: {depth: 40}
    - Given: {kind: boreholes, id: SK, values: {depth: 17}}
    - Given: {kind: ground, values: {waterDepth: 11.9, survey.stressDepth: 15}}
  given: {profiled: true, Df: 2, Df_max: 2, A.toRock: 1000, floorWidth Z: 10, DTSn: 2, studied: 0, longestPile: 22}
  findings:
    - {status: fail, limit: 24}

- case: water just too deep, or design class 3, needs no 20 m
  facts:
    - Overburden: {depth: 40}
    - Given: {kind: boreholes, id: SK, values: {depth: 17}}
    - Given: {kind: ground, values: {waterDepth: $water, survey.stressDepth: 15}}
  given: {profiled: true, Df: 2, Df_max: 2, A.toRock: 1000, floorWidth Z: 10, DTSn: $DTS, studied: 1, longestPile: 0}
  findings:
    - {status: pass, limit: 17}
  table:
    - [DTS, water]
    - [2, 12]
    - [3, 5]
