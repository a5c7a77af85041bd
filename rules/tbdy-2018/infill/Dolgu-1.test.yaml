- case: sliding governs
  uses: [15C.2.1, 15C.2.2]
  facts:
    - InfillWall: {id: W, storey: Z, material: hollow-brick, thickness: 200, length: 4500, height: 2600, storeyHeight: 3000, columnInertia: 5208333333, columnModulus: 30000}
    - StrutForce: {id: W, storey: Z, force: 100}
  derives: {W.k_strut Z: 52645, W.R_strut Z: 185.5}
  findings:
    - {status: info}

- case: overloaded
  uses: [15C.2.1, 15C.2.2]
  facts:
    - InfillWall: {id: W, storey: Z, material: hollow-brick, thickness: 200, length: 4500, height: 2600, storeyHeight: 3000, columnInertia: 5208333333, columnModulus: 30000}
    - StrutForce: {id: W, storey: Z, force: 190}
  findings:
    - {status: warning}

- case: plastered
  uses: [15C.2.1, 15C.2.2]
  facts:
    - InfillWall: {id: W, storey: Z, material: hollow-brick, thickness: 200, length: 4500, height: 2600, storeyHeight: 3000, columnInertia: 5208333333, columnModulus: 30000}
    - StrutForce: {id: W, storey: Z, force: 100}
    - MeshPlaster: {id: W, storey: Z, steel: 0.4, fyd: 365}
  derives: {W.R_strut Z: 686.02}

- case: no material
  uses: [15C.2.1, 15C.2.2]
  facts:
    - InfillWall: {id: W, storey: Z, thickness: 200, length: 4500, height: 2600, storeyHeight: 3000, columnInertia: 5208333333, columnModulus: 30000}
    - StrutForce: {id: W, storey: Z, force: 100}
  findings:
    - {status: warning}
