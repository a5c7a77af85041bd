- case: on the limit
  facts:
    - Given: {kind: ground, values: {pileTests: 2}}
  given: {piled: true, DTSn: 2}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: ground, values: {pileTests: 1}}
  given: {piled: true, DTSn: 2}
  findings:
    - {status: fail}

- case: design class 3
  facts:
    - Given: {kind: ground, values: {pileTests: 2}}
  given: {piled: true, DTSn: 3}
  findings: []
