- case: nonlinear
  facts:
    - Given: {kind: ground, values: {siteResponse.method: nonlinear}}
  given: {liquefiable: true}
  findings:
    - {status: pass}

- case: equivalent linear
  facts:
    - Given: {kind: ground, values: {siteResponse.method: equivalent-linear}}
  given: {liquefiable: true}
  findings:
    - {status: fail}
