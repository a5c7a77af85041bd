- case: four fifths of the load on the upper part
  uses: [4.2.1.2, 4.3.2.3]
  facts:
    - StoreyMass: {storey: B, mass: 100}
    - StoreyMass: {storey: Z, mass: 200}
    - Direction: {direction: x}
    - Storey: {storey: B, elevation: 3}
    - Storey: {storey: Z, elevation: 6}
  given: {rigidBasement: true, equivalentLoads: true, DD2.TB: 0.4, R x: 7.5, D x: 2.5, I: 1, Tp x: 1, aboveBase B: false, aboveBase Z: true}
  derives: {Ra_eq x: 5.3571, D_eq x: 1.5}
