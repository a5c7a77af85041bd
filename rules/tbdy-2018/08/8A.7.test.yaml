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

- case: two in a hundred
  facts:
    - Given: {kind: splices, id: M, values: {kind: coupler, count: 400, tested: 8}}
  findings:
    - {status: pass, limit: 8}
