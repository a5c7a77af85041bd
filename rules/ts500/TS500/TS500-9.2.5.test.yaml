- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {beamLap: 60}
    - Beam: {id: K1, storey: Z, thickestBar: 16, fck: 25, fyk: 420}
  findings:
    - {status: pass, limit: 901.57}

- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {beamLap: 56.35}
    - Beam: {id: K1, storey: Z, thickestBar: 16, fck: 25, fyk: 420}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {beamLap: 50}
    - Beam: {id: K1, storey: Z, thickestBar: 16, fck: 25, fyk: 420}
  findings:
    - {status: fail, message: 57 diameters}
