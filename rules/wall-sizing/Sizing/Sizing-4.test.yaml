- case: example 1a
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, Sizing-3]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 300, length: 7400, fck: 25, fyk: 420}
  given: {w.V_w x: 12594.8, w.W_w x: 93600, w.M_w x: 336452}
  derives: {w.Vmax_w(7.4) x: 8140, w.Vmax_w(6.2) x: 6820, "w.Vjoint_w(7.4,0.0322) x": 6266}
  findings:
    - {status: info, limit: 4.186}

- case: its strength, at the 1.2 MPa that it prints
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, Sizing-3]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 300, length: 7400, fck: 26.449, fyk: 420}
  given: {w.V_w x: 12594.8, w.W_w x: 93600, w.M_w x: 336452}
  derives: {w.Vr_w(7.4) x: 3758, w.Vr_w(6.2) x: 3149}

- case: example 1d
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, Sizing-3]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 350, length: 7400, fck: 30, fyk: 420}
  given: {w.V_w x: 12594.8, w.W_w x: 93600, w.M_w x: 336452}
  derives: {w.Vmax_w(8.9) x: 13706}

- case: example 2a, at its 1.067 MPa
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, Sizing-3]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 200, length: 7400, fck: 20.911, fyk: 420}
  given: {w.V_w x: 12594.8, w.W_w x: 93600, w.M_w x: 336452}
  derives: {w.Vr_w(4.8) x: 1542, "w.Vjoint_w(4.8,0.04) x": 3366}

- case: examples 2c and 2d
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, Sizing-3]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 250, length: 7400, fck: 30, fyk: 420}
  given: {w.V_w x: 12594.8, w.W_w x: 93600, w.M_w x: 336452}
  derives: {w.Vmax_w(8.7) x: 9570, w.Vmax_w(6.9) x: 7590}

- case: short walls
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1, Sizing-3]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 300, length: 4000, fck: 25, fyk: 420}
  given: {w.V_w x: 12594.8, w.W_w x: 93600, w.M_w x: 336452}
  findings:
    - {status: warning, limit: 4.186}
