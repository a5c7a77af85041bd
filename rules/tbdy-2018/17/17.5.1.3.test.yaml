- case: the greater eccentricity
  facts:
    - Storey: {storey: Z}
  given: {byHand: true, F_s Z: 100, e_s Z x: 2, e_s Z y: 0.5}
  derives: {T_floor Z: 200}
