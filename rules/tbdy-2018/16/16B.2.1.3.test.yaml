- case: on the limit
  facts:
    - Given: {kind: sptTests, id: T, values: {borehole: SK, depth: 4}}
    - Given: {kind: boreholes, id: SK, values: {diameter: 115, hammer: safety, CE: 1.17, CS: 1.3}}
  given: {T.assessed: true}
  derives: {T.CR: 0.75, T.CB: 1}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: a donut hammer
  facts:
    - Given: {kind: sptTests, id: T, values: {borehole: SK, depth: 4, rodLength: 6}}
    - Given: {kind: boreholes, id: SK, values: {diameter: 150, hammer: donut, CE: 1.17, CS: 1.3}}
  given: {T.assessed: true}
  derives: {T.CR: 0.85, T.CB: 1.05}
  findings:
    - {status: fail, limit: 1}

- case: an automatic one
  facts:
    - Given: {kind: sptTests, id: T, values: {borehole: SK, depth: 10}}
    - Given: {kind: boreholes, id: SK, values: {diameter: 200, hammer: automatic, CE: 1.6, CS: 1.3}}
  given: {T.assessed: true}
  derives: {T.CR: 0.95, T.CB: 1.15}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: deep
  facts:
    - Given: {kind: sptTests, id: T, values: {borehole: SK, depth: 10.1}}
    - Given: {kind: boreholes, id: SK, values: {diameter: 115, hammer: safety, CE: 1.17, CS: 1.3}}
  given: {T.assessed: true}
  derives: {T.CR: 1}

- case: just over each length of rod
  facts:
    - Given: {kind: sptTests, id: T, values: {borehole: SK, depth: $L}}
    - Given: {kind: boreholes, id: SK, values: {diameter: 115, hammer: safety, CE: 1.17, CS: 1.3}}
  given: {T.assessed: true}
  derives: {T.CR: $CR}
  table:
    - [L, CR]
    - [4.1, 0.85]
    - [6.1, 0.95]
    - [10.1, 1]
