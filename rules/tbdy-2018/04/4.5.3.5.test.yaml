- case: shells
  facts:
    - VerticalMember: {id: P1, storey: Z, touchesWall: true}
    - WallModel: {shells: true}
  findings:
    - {status: pass}

- case: separate bars
  facts:
    - VerticalMember: {id: P1, storey: Z, touchesWall: true}
    - WallModel: {shells: false}
  findings:
    - {status: fail}
