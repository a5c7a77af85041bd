- case: lighter than the design loads
  facts:
    - Direction: {direction: x}
    - StoreyDirection: {storey: Z, direction: x}
    - ModalResponse: {direction: x, baseShear: 400}
  given: {mt: 1000, g: 9.81, Tr x: 2, SaR(T) x: 0.1 / T, VtE x: 981, F Z x: 200, gamma_E: 0.9}
  derives: {Vd x: 490.5, Fd Z x: 100, beta_d x: 1.10363}
