- case: on the limit
  facts:
    - Notes: {beamLap: 60, beamLapSpacing: 100, spliceStagger: 600}
    - Beam: {id: K1, storey: Z, frame: true, depth: 500}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: manual}

- case: within the limit
  facts:
    - Notes: {beamLap: 60, beamLapSpacing: 80, spliceStagger: 750}
    - Beam: {id: K1, storey: Z, frame: true, depth: 500}
  findings:
    - {status: pass, ratio: 0.8}
    - {status: pass, ratio: 0.8}
    - {status: manual}

- case: beyond the limit
  facts:
    - Notes: {beamLap: 60, beamLapSpacing: 100, spliceStagger: 500}
    - Beam: {id: K1, storey: Z, frame: true, depth: 320}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: manual}

- case: no splices
  facts:
    - Notes: {beamLap: 0, beamLapSpacing: 100}
    - Beam: {id: K1, storey: Z, frame: true, depth: 500}
  findings: []

- case: a quarter of a shallow beam
  facts:
    - Notes: {beamLap: 60, beamLapSpacing: 90, spliceStagger: 600}
    - Beam: {id: K1, storey: Z, frame: true, depth: 360}
  findings:
    - {status: pass, limit: 90}
    - {status: manual}
