- case: each material, and none
  facts:
    - InfillWall: {id: A, storey: Z, material: solid-brick}
    - InfillWall: {id: B, storey: Z, material: aerated-concrete}
    - InfillWall: {id: C, storey: Z}
    - MeshPlaster: {id: A, storey: Z}
  derives: {A.fd Z: 5, A.tau_d Z: 0.25, B.Ed Z: 1000, B.fd Z: 2.5, C.Ed Z: missing}
  findings:
    - {status: info, subject: A}

- case: hollow brick
  facts:
    - InfillWall: {id: A, storey: Z, material: hollow-brick}
  derives: {A.Ed Z: 2000, A.fd Z: 3, A.tau_d Z: 0.2}
