- case: within the limit
  uses: [16.12.3.2, 16.12.2.4, 16.12.2.3]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, width: 3, weight: 200, weightArm: 1.6, waterHeight: 0, unitWeight: 18, surcharge: 10, friction: 30, wallFriction: 0, slope: 0, angle: 90}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10, DD2.SDS: 1}
  findings:
    - {status: pass, demand: 211.17, limit: 221.54}

- case: its weight nearer the toe
  uses: [16.12.3.2, 16.12.2.4, 16.12.2.3]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, width: 3, weight: 200, weightArm: 1.5, waterHeight: 0, unitWeight: 18, surcharge: 10, friction: 30, wallFriction: 0, slope: 0, angle: 90}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10, DD2.SDS: 1}
  findings:
    - {status: fail, limit: 207.69}
