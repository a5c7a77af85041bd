- case: the difference of the shears
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, transferred: 420}
  derives: {P1.F_floor Z x: 420}
