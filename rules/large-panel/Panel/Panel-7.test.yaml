- case: the thesis's wall P22
  facts:
    - WallPanel: {id: P22, storey: Z, length: 6570, thickness: 160, leastCompression: 1083.15, shear: 863.559, fck: 25}
  findings:
    - {status: info, demand: 0.9846, limit: 1.07}

- case: its wall P21, which it prints as passing
  facts:
    - WallPanel: {id: P21, storey: Z, length: 7180, thickness: 160, leastCompression: 1177.27, shear: 1058.59, fck: 25}
  findings:
    - {status: warning, demand: 1.154, limit: 1.07}
