- case: strong enough
  uses: [TS500-3.3, TS500-6.2.5, 16.11.3]
  facts:
    - Given: {kind: ground, values: {backfill: cohesionless}}
    - Storey: {storey: B1, basement: true, height: 3, elevation: 3}
    - Wall: {id: W, storey: B1, basementWall: true, thickness: 300, fck: 25, fyk: 460, verticalRatio: 0.004}
  given: {basementWalls: true, DD2.SDS: 1, d_su: 0, gamma_w: 9.81, p_earth: 15, Delta_p: 25}
  findings:
    - {status: info, demand: 30.875, limit: 54}
    - {status: info, demand: 70.32, limit: 189.58}

- case: too little steel for the static load
  uses: [TS500-3.3, TS500-6.2.5, 16.11.3]
  facts:
    - Given: {kind: ground, values: {backfill: cohesionless}}
    - Storey: {storey: B1, basement: true, height: 3, elevation: 3}
    - Wall: {id: W, storey: B1, basementWall: true, thickness: 300, fck: 25, fyk: 460, verticalRatio: 0.004}
  given: {basementWalls: true, DD2.SDS: 1, d_su: 0, gamma_w: 9.81, p_earth: 50, Delta_p: 25}
  findings:
    - {status: warning, demand: 61.750}

- case: under water, and the static load governs
  uses: [TS500-3.3, TS500-6.2.5, 16.11.3]
  facts:
    - Given: {kind: ground, values: {backfill: cohesionless}}
    - Storey: {storey: B1, basement: true, height: 3, elevation: 3}
    - Wall: {id: W, storey: B1, basementWall: true, thickness: 300, fck: 25, fyk: 460, verticalRatio: 0.004}
  given: {basementWalls: true, DD2.SDS: 1, d_su: 3, gamma_w: 9.81, p_earth: 15, Delta_p: 0}
  findings:
    - {status: info, demand: 36.698}
    - {status: info}
