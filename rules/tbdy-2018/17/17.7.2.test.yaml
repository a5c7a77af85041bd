- case: on the limit
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, dead: 1300, live: 360, snow: 100, area: 160000, fck: 30}
  findings:
    - {status: pass, ratio: 1}

- case: a wall
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: false, dead: 1300, live: 360, snow: 100, area: 160000, fck: 30}
  findings:
    - {status: fail, limit: 1440}
