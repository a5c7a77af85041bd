- case: two floors
  facts:
    - Storey: {storey: Z}
  given: {byHand: true, Z.T_over Z: 100, K1.T_over Z: 150}
  derives: {T_s Z: 250}
