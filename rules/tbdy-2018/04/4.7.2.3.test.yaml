- case: two floors
  facts:
    - Storey: {storey: Z}
    - Storey: {storey: K1}
    - StoreyDirection: {storey: Z, direction: x}
    - StoreyDirection: {storey: K1, direction: x, top: true}
  given: {m Z: 200, m K1: 100, H Z: 3, H K1: 9, VtE x: 515, Delta_FN x: 15, kN: 0.015}
  derives: {F Z x: 200, F K1 x: 315, Ff Z: 400, Fp Z: 394, Fp K1: 606}
