- case: on the limit
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {mass: 2, live: 4, vertical: 30}}
  given: {components: true, I: 1, DD2.SDS: 1, g: 10}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {mass: 2, live: 5, vertical: 30}}
  given: {components: true, I: 1, DD2.SDS: 1, g: 10}
  findings:
    - {status: fail, demand: 31}
