- case: on the limit
  facts:
    - Wall: {id: P1, storey: Z, thickness: 250, length: 4000}
  given: {byHand: true}
  findings:
    - {status: pass, ratio: 1}

- case: a long wall
  facts:
    - Wall: {id: P1, storey: Z, thickness: 250, length: 7500}
  given: {byHand: true}
  findings:
    - {status: fail, limit: 300}

- case: a basement's wall
  facts:
    - Wall: {id: P1, storey: Z, thickness: 200, length: 4000, basementWall: true}
  given: {byHand: true}
  findings:
    - {status: pass, ratio: 1}
