- case: housing
  facts:
    - Project: {use: residential}
  derives: {I: 1, n: 0.3}

- case: a school
  facts:
    - Project: {use: school}
    - Given: {kind: inputs, values: {I: 1.4}}
  derives: {I: 1.4, n: missing}
