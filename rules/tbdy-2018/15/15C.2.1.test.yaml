- case: crushing governs, with openings on the limit
  uses: [15C.2.2]
  facts:
    - InfillWall: {id: W, storey: Z, material: hollow-brick, thickness: 170, length: 4500, height: 2600, storeyHeight: 3000, columnInertia: 5208333333, columnModulus: 30000, openShare: 0.1}
    - MeshPlaster: {id: W, storey: Z, thickness: 30, steel: 0.4, fyd: 365}
  derives: {W.ad Z: 684.0, W.k_strut Z: 52645, W.V_panel Z: 594}
  findings:
    - {status: pass, ratio: 1}

- case: the mesh governs, with too many openings
  uses: [15C.2.2]
  facts:
    - InfillWall: {id: W, storey: Z, material: hollow-brick, thickness: 170, length: 4500, height: 2600, storeyHeight: 3000, columnInertia: 5208333333, columnModulus: 30000, openShare: 0.11}
    - MeshPlaster: {id: W, storey: Z, thickness: 30, steel: 0.2, fyd: 365}
  derives: {W.V_panel Z: 508.5}
  findings:
    - {status: fail}
