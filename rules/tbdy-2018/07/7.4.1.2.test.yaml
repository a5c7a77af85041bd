- case: within the limit
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 300, depth: 500, fck: 30, compression: 90}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, ratio: 0.2}

- case: on the limit
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 300, depth: 500, fck: 30, compression: 450}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 300, depth: 500, fck: 30, compression: 451}
  given: {highDuctilityFrames: true}
  findings:
    - {status: fail}
