- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Punching: {id: S1, storey: Z, perRing: 16, diameter: 10, fyk: 420, spacing: 110, ringSpacing: 440, first: 55, effectiveDepth: 220, perimeter: 2500, momentsKnown: true}
  given: {S1.reinforced Z: true, S1.tau_pd Z: 2, S1.tau_pr Z: 2}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Punching: {id: S1, storey: Z, perRing: 16, diameter: 10, fyk: 420, spacing: 100, ringSpacing: 300, first: 50, effectiveDepth: 220, perimeter: 2500, momentsKnown: true}
  given: {S1.reinforced Z: true, S1.tau_pd Z: 1.5, S1.tau_pr Z: 2}
  derives: {S1.tau_s Z: 1.8358}
  findings:
    - {status: pass}
    - {status: pass}
    - {status: pass}
    - {status: pass}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Punching: {id: S1, storey: Z, perRing: 16, diameter: 10, fyk: 420, spacing: 120, ringSpacing: 450, first: 60, effectiveDepth: 220, perimeter: 2500, momentsKnown: true}
  given: {S1.reinforced Z: true, S1.tau_pd Z: 2.1, S1.tau_pr Z: 2}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
