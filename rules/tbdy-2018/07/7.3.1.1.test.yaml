- case: rectangular
  facts:
    - Column: {id: A, storey: Z, shortSide: 400}
    - Column: {id: B, storey: Z, shortSide: 300}
    - Column: {id: C, storey: Z, shortSide: 290}
  findings:
    - {status: pass, subject: A}
    - {status: pass, subject: B, ratio: 1}
    - {status: fail, subject: C}

- case: round
  facts:
    - Column: {id: B, storey: Z, round: true, shortSide: 350}
    - Column: {id: C, storey: Z, round: true, shortSide: 340}
  findings:
    - {status: pass, subject: B, ratio: 1}
    - {status: fail, subject: C}

- case: short walls, one touching a column and one alone
  facts:
    - Column: {id: P1, storey: Z, shortSide: 250}
    - VerticalMember: {id: P1, storey: Z, listedAsWall: true, touchesOther: true}
    - Column: {id: P2, storey: Z, shortSide: 250}
    - VerticalMember: {id: P2, storey: Z, listedAsWall: true}
  findings:
    - {status: manual, subject: P1}
    - {status: fail, subject: P2}
