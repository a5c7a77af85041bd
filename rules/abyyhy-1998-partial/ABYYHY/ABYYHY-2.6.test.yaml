- case: on the limit
  facts:
    - StoreyMass: {storey: Z, index: 1, mass: 1000}
    - Drift: {storey: Z, direction: x, index: 1, height: 3, mean: 0.018, shear: 500}
  given: {g: 10}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - StoreyMass: {storey: Z, index: 1, mass: 1000}
    - Drift: {storey: Z, direction: x, index: 1, height: 3, mean: 0.018, shear: 490}
  given: {g: 10}
  findings:
    - {status: fail}
