- case: on the limit
  facts:
    - Wall: {id: P1, storey: Z, ties: 10, horizontalBar: 10, tieDiameter: 10}
  given: {P1.critical Z: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: thinner ties
  facts:
    - Wall: {id: P1, storey: Z, ties: 10, horizontalBar: 10, tieDiameter: 8}
  given: {P1.critical Z: true}
  findings:
    - {status: fail, limit: 12.5}

- case: too few
  facts:
    - Wall: {id: P1, storey: Z, ties: 9, horizontalBar: 10, tieDiameter: 10}
  given: {P1.critical Z: true}
  findings:
    - {status: fail}
    - {status: fail}

- case: above the critical height
  facts:
    - Wall: {id: P1, storey: Z, ties: 10, horizontalBar: 10, tieDiameter: 10}
  given: {P1.critical Z: false}
  findings:
    - {status: pass, limit: 4}
    - {status: pass, limit: 4}
