- case: on the limit
  uses: [7.6.2.3]
  facts:
    - Wall: {id: P1, storey: Z, heldEnds: 2, zoneLength: 550, length: 4250, thickness: 250}
  given: {P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: within the limit
  uses: [7.6.2.3]
  facts:
    - Wall: {id: P1, storey: Z, heldEnds: 2, zoneLength: 850, length: 4250, thickness: 250}
  given: {P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, ratio: 0.5}

- case: beyond the limit
  uses: [7.6.2.3]
  facts:
    - Wall: {id: P1, storey: Z, heldEnds: 2, zoneLength: 540, length: 4250, thickness: 250}
  given: {P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: fail}
    - {status: fail}
