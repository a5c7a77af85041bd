- case: on the limit
  facts:
    - Joint: {id: S1, storey: Z, faces: 4, leastWidthShare: 0.75}
  derives: {S1.confinedJoint Z: true}

- case: a narrow beam
  facts:
    - Joint: {id: S1, storey: Z, faces: 4, leastWidthShare: 0.74}
  derives: {S1.confinedJoint Z: false}

- case: an edge
  facts:
    - Joint: {id: S1, storey: Z, faces: 3, leastWidthShare: 0.75}
  derives: {S1.confinedJoint Z: false}
