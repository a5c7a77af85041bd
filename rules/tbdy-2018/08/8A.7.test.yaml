- case: on the limit
  facts:
    - Given: {kind: splices, id: M, values: {kind: coupler, count: 100, tested: 5}}
  findings:
    - {status: pass, ratio: 1}

- case: many in use
  facts:
    - Given: {kind: splices, id: M, values: {kind: coupler, count: 301, tested: 5}}
  findings:
    - {status: fail, limit: 7}
