- case: on the limit
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {suspended: true, mass: 1, horizontal: 14, vertical: 14}}
  given: {components: true, g: 10}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {suspended: true, mass: 1, horizontal: 13, vertical: 14, live: 1}}
  given: {components: true, g: 10}
  findings:
    - {status: fail, demand: 14}
    - {status: fail, demand: 15}
