- case: on the limit
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true, flanged: true, legStep: 10}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true, flanged: true, legStep: 400}
  findings:
    - {status: fail}
