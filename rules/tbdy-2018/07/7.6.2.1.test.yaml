- case: on the limit, and beyond it
  facts:
    - WallHeight: {id: P1, storey: Z, totalHeight: 12, baseLength: 6}
    - WallHeight: {id: P2, storey: Z, totalHeight: 12, baseLength: 5.9}
  derives: {P1.slender Z: false, P2.slender Z: true}
