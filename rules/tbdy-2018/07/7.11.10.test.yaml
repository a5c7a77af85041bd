- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, thickness: 250, fck: 36, steel: ties}
  given: {S1.reinforced Z: true, S1.tau_s Z: 1.4}
  derives: {S1.tau_pr Z: 2.1}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: studs, within the limits
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, thickness: 300, fck: 36, steel: studs}
  given: {S1.reinforced Z: true, S1.tau_s Z: 2}
  derives: {S1.tau_pr Z: 2.45}
  findings:
    - {status: pass}
    - {status: pass}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, thickness: 240, fck: 36, steel: ties}
  given: {S1.reinforced Z: true, S1.tau_s Z: 1}
  derives: {S1.tau_pr Z: 1.7}
  findings:
    - {status: fail}
    - {status: fail}
