- case: too light
  uses: [16.12.3.2, 16.12.2.4, 16.12.2.5, 16.12.2.3, 16.8.2, 16.8.3.2, 16.8.4.1]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, width: 3, weight: 200, weightArm: 1.6, waterHeight: 0, unitWeight: 18, surcharge: 10, friction: 30, wallFriction: 0, slope: 0, angle: 90, depth: 1, baseFriction: 30, safety: 1}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10, DD2.SDS: 1, slopeSafety: 1.1}
  findings:
    - {status: fail, demand: 121.58, limit: 98.961}
    - {status: fail, demand: 210.85, limit: 31.085}
    - {status: fail, demand: 1}

- case: heavy and wide
  uses: [16.12.3.2, 16.12.2.4, 16.12.2.5, 16.12.2.3, 16.8.2, 16.8.3.2, 16.8.4.1]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, width: 6, weight: 600, weightArm: 3.5, waterHeight: 0, unitWeight: 18, surcharge: 10, friction: 30, wallFriction: 0, slope: 0, angle: 90, depth: 1, baseFriction: 30, safety: 1.1}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10, DD2.SDS: 1, slopeSafety: 1.1}
  findings:
    - {status: pass, demand: 201.58, limit: 287.91}
    - {status: pass, ratio: 1}

- case: friction counts up to 0.6
  uses: [16.12.3.2, 16.12.2.4, 16.12.2.5, 16.12.2.3, 16.8.2, 16.8.3.2, 16.8.4.1]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, width: 3, weight: 200, weightArm: 1.6, waterHeight: 0, unitWeight: 18, surcharge: 10, friction: 30, wallFriction: 0, slope: 0, angle: 90, depth: 0, baseFriction: 35, safety: 1}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10, DD2.SDS: 1, slopeSafety: 1.1}
  findings:
    - {status: fail, demand: 121.58, limit: 98.182}
    - {status: fail}
    - {status: fail}
