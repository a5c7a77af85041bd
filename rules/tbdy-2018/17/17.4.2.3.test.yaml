- case: on the limit
  facts:
    - BeamEnd: {id: K1, storey: Z, width: 300, effectiveDepth: 500, topSteel: 900, bottomSteel: 600}
  given: {byHand: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - BeamEnd: {id: K1, storey: Z, width: 300, effectiveDepth: 500, topSteel: 880, bottomSteel: 590}
  given: {byHand: true}
  findings:
    - {status: fail}
    - {status: fail}
