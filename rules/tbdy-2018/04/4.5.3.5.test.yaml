- case: two walls that touch
  facts:
    - VerticalMember: {id: P1, wall: true, touchesWall: true}
  findings:
    - {status: not-covered}

- case: a wall that stands alone
  facts:
    - VerticalMember: {id: P1, wall: true}
  findings: []
