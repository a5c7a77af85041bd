- case: dry
  uses: [16.12.3.2, 16.12.2.4]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, width: 3, weight: 200, weightArm: 1.6, waterHeight: 0, unitWeight: 18, surcharge: 10, friction: 30, wallFriction: 0, slope: 0, angle: 90}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10, DD2.SDS: 1}
  derives: {W.Pt_quake: 92.719, W.V_wall(-1): 121.58, W.V_wall(0): 98.133, W.Edev(1): 233.44, W.Edev(0): 145.07, W.Rdev(-1): 288, W.N_wall(1): 220}

- case: with water in gravel
  uses: [16.12.3.2, 16.12.2.4]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, width: 3, weight: 200, weightArm: 1.6, waterHeight: 3, unitWeight: 18, surcharge: 10, friction: 30, wallFriction: 0, slope: 0, angle: 90, saturatedWeight: 20, permeability: 0.01}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10, DD2.SDS: 1}
  derives: {W.Psu: 45, W.Delta_Psu: 21, W.N_wall(0): 155}

- case: the moment of water and weight alone
  uses: [16.12.3.2]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, width: 3, weight: 200, weightArm: 1.6, waterHeight: 3, saturatedWeight: 20, permeability: 0.01, unitWeight: 18, surcharge: 10, friction: 30, wallFriction: 0, slope: 0, angle: 90}}
  given: {"W.Ka(theta)": 0, W.kh: 0.2, W.kv: 0.1, gamma_w: 10, DD2.SDS: 1}
  derives: {W.Edev(1): 240.2}
