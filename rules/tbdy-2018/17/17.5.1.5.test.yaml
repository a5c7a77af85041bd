- case: both directions
  facts:
    - Storey: {storey: Z}
  given: {byHand: true, k_twist Z x: 400, k_twist Z y: 100}
  derives: {kT Z: 500}
