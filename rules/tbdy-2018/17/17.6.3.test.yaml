- case: on the limit
  uses: [17.5.1.11, 17.7.1, TS500-6.2.5]
  facts:
    - BeamEnd: {id: K1, storey: Z, direction: x, support: {id: S, storey: Z, direction: x}, onColumn: true, interior: true, deadMoment: 50, liveMoment: 30, topSteel: 800, bottomSteel: 175, depth: 600, effectiveDepth: 550, fyk: 460}
  given: {byHand: true, S.Mkol Z x: 100}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: an outer joint
  uses: [17.5.1.11, 17.7.1, TS500-6.2.5]
  facts:
    - BeamEnd: {id: K1, storey: Z, direction: x, support: {id: S, storey: Z, direction: x}, onColumn: true, interior: false, deadMoment: 50, liveMoment: 30, topSteel: 800, bottomSteel: 175, depth: 600, effectiveDepth: 550, fyk: 460}
  given: {byHand: true, S.Mkol Z x: 100}
  findings:
    - {status: fail, demand: 240}
    - {status: fail, demand: 115}

- case: at a wall
  uses: [17.5.1.11, 17.7.1, TS500-6.2.5]
  facts:
    - BeamEnd: {id: K1, storey: Z, direction: x, support: {id: S, storey: Z, direction: x}, onColumn: false, interior: true, deadMoment: 50, liveMoment: 30, topSteel: 800, bottomSteel: 175, depth: 600, effectiveDepth: 550, fyk: 460}
  given: {byHand: true, S.Mkol Z x: 100}
  findings:
    - {status: pass, demand: 80}
