- case: the amplified shear
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, shear: 50, amplifiedShear: 110}
  given: {highDuctilityFrames: false}
  derives: {S1.Ve Z x: 110}
