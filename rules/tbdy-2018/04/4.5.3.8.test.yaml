- case: on the limit, over it, and a column
  facts:
    - VerticalMember: {id: P1, storey: Z, wall: true, length: 6, totalHeight: 12}
    - VerticalMember: {id: P2, storey: Z, wall: true, length: 6.1, totalHeight: 12}
    - VerticalMember: {id: S1, storey: Z, length: 2, totalHeight: 3}
  derives: {P1.needsShells Z: false, P2.needsShells Z: true, S1.needsShells Z: false}
