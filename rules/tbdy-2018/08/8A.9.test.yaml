- case: on the limit
  facts:
    - Given: {kind: splices, id: M, values: {kind: coupler, tension: 567, fuk: 500, fyk: 420, measuredYield: 460}}
  findings:
    - {status: pass, ratio: 1}

- case: strong bars
  facts:
    - Given: {kind: splices, id: M, values: {kind: coupler, tension: 567, fuk: 500, fyk: 420, measuredYield: 500}}
  findings:
    - {status: fail, limit: 600}
