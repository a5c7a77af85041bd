- case: squat, very squat, on the limit, slender, and in the basement
  facts:
    - VerticalMember: {id: P1, storey: Z, wall: true, totalHeight: 6, length: 6}
    - VerticalMember: {id: P2, storey: Z, wall: true, totalHeight: 3, length: 10}
    - VerticalMember: {id: P3, storey: Z, wall: true, totalHeight: 12, length: 6}
    - VerticalMember: {id: P4, storey: Z, wall: true, totalHeight: 13, length: 6}
    - VerticalMember: {id: P5, storey: Z, wall: true, totalHeight: 3, length: 6, basementWall: true}
  derives: {P1.k_sq Z: 1.5, P2.k_sq Z: 2, P3.k_sq Z: 1, P4.k_sq Z: 1, P5.k_sq Z: 1}
