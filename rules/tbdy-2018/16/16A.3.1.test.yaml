- case: on the limit
  facts:
    - Given: {kind: ground, values: {survey.testSpacing: 2}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: ground, values: {survey.testSpacing: 3}}
  findings:
    - {status: fail}
