- case: on the limit
  facts:
    - Given: {kind: ground, values: {siteResponse.method: nonlinear, siteResponse.records: 11}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: ground, values: {siteResponse.method: nonlinear, siteResponse.records: 10}}
  findings:
    - {status: fail}
