- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3]
  facts:
    - BeamShear: {id: K1, storey: Z, width: 300, effectiveDepth: 500, fck: 25, spacing: 200, gravityShear: 100}
  findings:
    - {status: pass, ratio: 0.8}

- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3]
  facts:
    - BeamShear: {id: K1, storey: Z, width: 300, effectiveDepth: 500, fck: 25, spacing: 250, gravityShear: 100, shear: 341}
  findings:
    - {status: pass, ratio: 1}

- case: a shear above 3 Vcr halves the spacing
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3]
  facts:
    - BeamShear: {id: K1, storey: Z, width: 300, effectiveDepth: 500, fck: 25, spacing: 200, gravityShear: 100, shear: 342}
  findings:
    - {status: fail, limit: 125}
