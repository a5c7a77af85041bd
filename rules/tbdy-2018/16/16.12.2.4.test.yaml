- case: Rankine's case
  uses: [16.12.3.2]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, waterHeight: 0, unitWeight: 18, friction: 30, wallFriction: 0, slope: 0, angle: 90}}
  given: {W.kh: 0.2, W.kv: 0.1}
  derives: {W.Ka_static: 0.33333, W.Ka_total: 0.49265}

- case: Coulomb's
  uses: [16.12.3.2]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, waterHeight: 0, unitWeight: 18, friction: 30, wallFriction: 20, slope: 0, angle: 90}}
  given: {W.kh: 0.2, W.kv: 0.1}
  derives: {W.Ka_static: 0.29731}

- case: a leaning back under a slope
  uses: [16.12.3.2]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, waterHeight: 0, unitWeight: 18, friction: 30, wallFriction: 15, slope: 10, angle: 80}}
  given: {W.kh: 0.2, W.kv: 0.1}
  derives: {W.Ka(10): 0.64421}

- case: a slope too steep for the root
  uses: [16.12.3.2]
  facts:
    - Given: {kind: retainingWalls, id: W, values: {height: 4, waterHeight: 0, unitWeight: 18, friction: 30, wallFriction: 15, slope: 25, angle: 90}}
  given: {W.kh: 0.2, W.kv: 0.1}
  derives: {W.Ka(10): 0.98934}
