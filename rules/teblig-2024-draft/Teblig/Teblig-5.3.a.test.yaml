- case: on the limit
  facts:
    - Column: {id: S1, storey: Z, shortSide: 400, longSide: 600}
  given: {ordinaryConcrete: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Column: {id: S1, storey: Z, shortSide: 400, longSide: 610}
  given: {ordinaryConcrete: true}
  findings:
    - {status: fail, message: 407 mm}

- case: a short panel between two columns
  facts:
    - Column: {id: P1, storey: Z, shortSide: 250, longSide: 1200}
    - VerticalMember: {id: P1, storey: Z, listedAsWall: true, touchesOther: true}
  given: {ordinaryConcrete: true}
  findings: []
