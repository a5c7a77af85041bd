- case: example 2a, at 28 GPa
  uses: [TS500-3.3]
  facts:
    - WallScheme: {id: w, direction: x, storeys: 8, storeyHeight: 3, walls: 4, thickness: 200, length: 4800, fck: 18.556}
  given: {w.V_w x: 3987.3, w.dF_w x: 0, w.H_w x: 24, w.R_w x: 6}
  derives: {w.drift_w(4.8) x: 0.003122}
  findings:
    - {status: info, limit: 4.696}

- case: shorter walls
  uses: [TS500-3.3]
  facts:
    - WallScheme: {id: w, direction: x, storeys: 8, storeyHeight: 3, walls: 4, thickness: 200, length: 4500, fck: 18.556}
  given: {w.V_w x: 3987.3, w.dF_w x: 0, w.H_w x: 24, w.R_w x: 6}
  findings:
    - {status: warning}

- case: two storeys and a top force, at R = 4
  uses: [TS500-3.3]
  facts:
    - WallScheme: {id: w, direction: x, storeys: 2, storeyHeight: 3, walls: 4, thickness: 200, length: 4800, fck: 18.556}
  given: {w.V_w x: 400, w.dF_w x: 100, w.H_w x: 6, w.R_w x: 4}
  derives: {w.EI_drift x: 5400, w.l_drift x: 0.93847}
