- case: on the limit
  facts:
    - Given: {kind: splices, id: M, values: {kind: coupler, compression: 525, fyk: 420}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: splices, id: M, values: {kind: coupler, compression: 520, fyk: 420}}
  findings:
    - {status: fail}
