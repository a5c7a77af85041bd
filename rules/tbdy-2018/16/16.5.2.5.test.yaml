- case: on the limit
  uses: [2.3.4.1]
  facts:
    - Given: {kind: ground, values: {siteResponse.method: nonlinear}}
    - Hazard: {id: DD2, soil: ZD, designShort: 1, horizontal: {0: 0.5, 0.1: 1.0, 0.5: 1.1}}
  given: {DD2.SDS: 1.0, DD2.SD1: 0.5}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [2.3.4.1]
  facts:
    - Given: {kind: ground, values: {siteResponse.method: nonlinear}}
    - Hazard: {id: DD2, soil: ZD, designShort: 1, horizontal: {0: 0.5, 0.1: 0.95, 0.5: 1.1}}
  given: {DD2.SDS: 1.0, DD2.SD1: 0.5}
  findings:
    - {status: fail, demand: 0.95}
