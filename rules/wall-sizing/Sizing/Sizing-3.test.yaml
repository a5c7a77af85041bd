- case: example 1a
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 300, length: 7400, fck: 25, fyk: 420}
  given: {w.W_w x: 93600, w.M_w x: 336452}
  derives: {w.m_w(7.4) x: 0.2048, "w.n_w(7.4,1) x": 0.21081, w.rho_zone(7.4) x: 0.03481, w.kx_w(7.4) x: 0.3547}
  findings:
    - {status: info, limit: 5.955}

- case: example 1b
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 300, length: 7400, fck: 25, fyk: 420}
  given: {w.W_w x: 93600, w.M_w x: 194199}
  derives: {w.m_w(6.2) x: 0.1684}

- case: example 1c
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 300, length: 7400, fck: 30, fyk: 420}
  given: {w.W_w x: 93600, w.M_w x: 535653}
  derives: {w.m_w(9.4) x: 0.16839}

- case: example 2a
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1]
  facts:
    - WallScheme: {id: w, direction: x, walls: 4, thickness: 200, length: 7400, fck: 20, fyk: 420}
  given: {w.W_w x: 93600, w.M_w x: 63797}
  derives: {w.m_w(4.8) x: 0.2596}

- case: short walls
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 300, length: 5500, fck: 25, fyk: 420}
  given: {w.W_w x: 93600, w.M_w x: 336452}
  findings:
    - {status: warning}
    - {status: warning}

- case: with frames
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 300, length: 7400, withFrames: true, fck: 25, fyk: 420}
  given: {w.W_w x: 93600, w.M_w x: 336452}
  derives: {w.kx_w(7.4) x: 0.28428}

- case: the end steel with frames
  uses: [TS500-3.3, TS500-6.2.5, TS500-7.1]
  facts:
    - WallScheme: {id: w, direction: x, walls: 6, thickness: 300, length: 7400, withFrames: true, fck: 25, fyk: 420}
  given: {w.W_w x: 93600, w.M_w x: 336452}
  derives: {w.rho_zone(7.4) x: 0.039395, w.steelFits(7.4) x: true, w.steelFits(7.3) x: false}
