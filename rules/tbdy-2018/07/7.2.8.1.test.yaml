- case: on the limit
  facts:
    - Ties: {id: S1, storey: Z, diameter: 8, hook: 135}
    - Wall: {id: P1, storey: Z, hook: 135}
    - Notes: {hookBend: 5, hookTail: 10}
  given: {P1.slender Z: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: within the limit
  facts:
    - Ties: {id: S1, storey: Z, diameter: 16, hook: 180}
    - Wall: {id: P1, storey: Z, hook: 180}
    - Notes: {hookBend: 6, hookTail: 10}
  given: {P1.slender Z: true}
  findings:
    - {status: pass, ratio: 0.75}
    - {status: pass, ratio: 0.75}
    - {status: pass, limit: 96}

- case: beyond the limit
  facts:
    - Ties: {id: S1, storey: Z, diameter: 8, hook: 90}
    - Wall: {id: P1, storey: Z, hook: 90}
    - Notes: {hookBend: 4, hookTail: 6}
  given: {P1.slender Z: true}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
