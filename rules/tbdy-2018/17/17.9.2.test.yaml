- case: on the limit
  uses: [17.7.1, TS500-6.2.5]
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true}
    - BeamEnd: {id: K1, storey: Z, direction: x, inWall: true, support: {id: P}, lineShare: 0.5, deadMoment: 70, liveMoment: 30, topSteel: 900, bottomSteel: 600, depth: 600, effectiveDepth: 550, fyk: 460}
  given: {byHand: true, P.Fper Z x: 800}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [17.7.1, TS500-6.2.5]
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true}
    - BeamEnd: {id: K1, storey: Z, direction: x, inWall: true, support: {id: P}, lineShare: 0.55, deadMoment: 70, liveMoment: 30, topSteel: 900, bottomSteel: 600, depth: 600, effectiveDepth: 550, fyk: 460}
  given: {byHand: true, P.Fper Z x: 800}
  findings:
    - {status: fail}
