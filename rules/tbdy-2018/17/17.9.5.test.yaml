- case: on the limit
  uses: [TS500-6.2.5]
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true}
    - BeamEnd: {id: K1, storey: Z, direction: x, inWall: true, support: {id: P}, lineShare: 0.5, spanTopSteel: 500, fyk: 460}
  given: {P.Fper Z x: 800}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-6.2.5]
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true}
    - BeamEnd: {id: K1, storey: Z, direction: x, inWall: true, support: {id: P}, lineShare: 0.5, spanTopSteel: 480, fyk: 460}
  given: {P.Fper Z x: 800}
  findings:
    - {status: fail}
