- case: one runs into it
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true}
    - BeamEnd: {id: K1, storey: Z, direction: x, inWall: true, support: {id: P}}
  findings:
    - {status: pass}

- case: none does
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true}
    - BeamEnd: {id: K1, storey: Z, direction: y, inWall: true, support: {id: P}}
  findings:
    - {status: fail}
