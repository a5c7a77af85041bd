- case: on the limit
  facts:
    - BeamEnd: {id: K1, storey: Z, width: 300, effectiveDepth: 400, midStirrups: 0.75, midSpacing: 200}
  given: {byHand: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - BeamEnd: {id: K1, storey: Z, width: 300, effectiveDepth: 400, midStirrups: 0.7, midSpacing: 210}
  given: {byHand: true}
  findings:
    - {status: fail}
    - {status: fail}
