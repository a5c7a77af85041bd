- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, atSupport: true, top: true, width: 250, effectiveDepth: 460, fck: 25, fyk: 420, steel: 600}
  findings:
    - {status: pass, limit: 0.0025556}

- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, atSupport: true, top: true, width: 250, effectiveDepth: 460, fck: 25, fyk: 420, steel: 293.9}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, atSupport: true, top: false, width: 250, effectiveDepth: 460, fck: 25, fyk: 420, steel: 226, moment: 10}
  findings:
    - {status: fail, message: 294 mm²}
