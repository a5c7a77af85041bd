- case: the lower of two storeys carries both
  facts:
    - StoreyMass: {storey: Z, index: 1, mass: 300}
    - StoreyMass: {storey: K1, index: 2, mass: 200}
    - Drift: {storey: Z, direction: x, index: 1, mean: 0.006, shear: 490.5, height: 3}
    - Drift: {storey: K1, direction: x, index: 2, mean: 0.003, shear: 327, height: 3}
  given: {g: 9.81}
  derives: {theta Z x: 0.02, theta K1 x: 0.006}
