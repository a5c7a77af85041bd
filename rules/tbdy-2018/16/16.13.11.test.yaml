- case: on the limit
  facts:
    - Given: {kind: slopes, id: S, values: {safety: 1.1}}
  given: {slopes: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: slopes, id: S, values: {safety: 1.09}}
  given: {slopes: true}
  findings:
    - {status: fail}
