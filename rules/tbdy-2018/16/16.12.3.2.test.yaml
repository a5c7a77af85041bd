- case: dry
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, waterHeight: 0, unitWeight: 18, saturatedWeight: 20, permeability: 0.0005}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10}
  derives: {W.gamma_star: 18, W.tilt(-1): 12.529, W.tilt(0): 0}

- case: under water, and pervious
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, waterHeight: 4, unitWeight: 18, saturatedWeight: 20, permeability: 0.0005}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10}
  derives: {W.gamma_star: 10, W.tilt(-1): 21.801}

- case: impervious
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, waterHeight: 4, unitWeight: 18, saturatedWeight: 20, permeability: 0.00049}}
  given: {W.kh: 0.2, W.kv: 0.1, gamma_w: 10}
  derives: {W.tilt(-1): 23.962}
