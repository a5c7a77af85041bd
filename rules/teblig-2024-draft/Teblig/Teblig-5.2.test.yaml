- case: on the limit
  facts:
    - StoreyDirection: {storey: Z, direction: x, columnArea: 1.8}
    - Storey: {storey: Z, grossArea: 200}
  given: {lowerConcrete: true, rho_T: 0.009}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - StoreyDirection: {storey: Z, direction: x, columnArea: 1.79}
    - Storey: {storey: Z, grossArea: 200}
  given: {lowerConcrete: true, rho_T: 0.009}
  findings:
    - {status: fail}
