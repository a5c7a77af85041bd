- case: no stronger
  facts:
    - Given: {kind: splices, id: M, values: {kind: coupler, measuredYield: 500, makerYield: 500}}
  derives: {M.cyclicTest: false}

- case: stronger
  facts:
    - Given: {kind: splices, id: M, values: {kind: coupler, measuredYield: 505, makerYield: 500}}
  derives: {M.cyclicTest: true}
