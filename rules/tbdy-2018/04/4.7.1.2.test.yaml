- case: a basement is left out
  facts:
    - StoreyMass: {storey: B, mass: 500}
    - StoreyMass: {storey: Z, mass: 300}
    - StoreyMass: {storey: K1, mass: 250}
  given: {aboveBase B: false, aboveBase Z: true, aboveBase K1: true}
  derives: {mt: 550}
