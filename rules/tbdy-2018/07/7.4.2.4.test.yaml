- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, TS500-7.3]
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, width: 250, effectiveDepth: 460, fck: 25, fyk: 420, steel: 600, otherSteel: 226}
  findings:
    - {status: pass, limit: 0.019387}

- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, TS500-7.3]
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, width: 250, effectiveDepth: 460, fck: 25, fyk: 420, steel: 2300, otherSteel: 1200}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, TS500-7.3]
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, width: 250, effectiveDepth: 460, fck: 25, fyk: 420, steel: 2310, otherSteel: 1200}
  findings:
    - {status: fail}

- case: two percent governs in C40
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, TS500-7.3]
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, width: 250, effectiveDepth: 460, fck: 40, fyk: 420, steel: 600, otherSteel: 226}
  findings:
    - {status: pass, limit: 0.02}
