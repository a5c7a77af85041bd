- case: two floors
  facts:
    - Direction: {direction: x}
    - StoreyDirection: {storey: Z, direction: x}
    - StoreyDirection: {storey: K1, direction: x}
  given: {F Z x: 100, F K1 x: 200, H Z: 3, H K1: 6}
  derives: {Mo x: 1500}
