- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, fck: 36, momentsKnown: true}
  given: {S1.tau_pd Z: 0.7}
  findings:
    - {status: pass, ratio: 0.5}

- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, fck: 36, momentsKnown: true}
  given: {S1.tau_pd Z: 1.4}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, fck: 36, momentsKnown: true}
  given: {S1.tau_pd Z: 1.41}
  findings:
    - {status: fail}

- case: with shear steel
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, fck: 36, momentsKnown: true, steel: ties}
  given: {S1.tau_pd Z: 1.41}
  findings: []

- case: no pass without the moments
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, fck: 36, momentsKnown: false}
    - Column: {id: S1, onFoundation: true}
  given: {S1.tau_pd Z: 0.7}
  findings:
    - {status: not-covered}
    - {status: manual}
