- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, gravityForce: 280, perimeter: 2400, effectiveDepth: 200, fck: 25, momentsKnown: true}
  findings:
    - {status: pass, ratio: 0.5}

- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, gravityForce: 560, perimeter: 2400, effectiveDepth: 200, fck: 25, momentsKnown: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, gravityForce: 561, perimeter: 2400, effectiveDepth: 200, fck: 25, momentsKnown: true}
  findings:
    - {status: fail}

- case: no pass without the moments
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, gravityForce: 280, perimeter: 2400, effectiveDepth: 200, fck: 25, momentsKnown: false}
  findings:
    - {status: not-covered}

- case: with punching steel
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, gravityForce: 280, perimeter: 2400, effectiveDepth: 200, fck: 25, momentsKnown: true, steel: studs}
  findings:
    - {status: pass, limit: 840}
