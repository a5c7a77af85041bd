- case: clay
  facts:
    - Given: {kind: slopes, id: S, values: {kind: clay, analysis: total}}
  given: {slopes: true}
  findings:
    - {status: pass}

- case: sand
  facts:
    - Given: {kind: slopes, id: S, values: {kind: sand, analysis: total}}
  given: {slopes: true}
  findings:
    - {status: fail}

- case: not given
  facts:
    - Given: {kind: slopes, id: S, values: {kind: clay}}
  given: {slopes: true}
  findings:
    - {status: missing-data}
