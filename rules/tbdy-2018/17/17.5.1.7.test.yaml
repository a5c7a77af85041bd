- case: two storeys
  facts:
    - Storey: {storey: Z, elevation: 4}
    - Storey: {storey: K1, elevation: 7}
    - HandMember: {id: P, storey: Z, direction: x, wall: true, height: 4, above: {id: P, storey: K1, direction: x}}
    - HandMember: {id: P, storey: K1, direction: x, wall: true, height: 3}
  given: {P.Vper Z x: 300, P.Vper K1 x: 200, asBasement Z: false, asBasement K1: false}
  derives: {P.Fper Z x: 100, P.Fper K1 x: 200, P.Mper K1 x: 600, P.Mper Z x: 1800}

- case: the lower is a basement
  facts:
    - Storey: {storey: Z, elevation: 4, basement: true}
    - Storey: {storey: K1, elevation: 7}
    - HandMember: {id: P, storey: Z, direction: x, wall: true, height: 4, above: {id: P, storey: K1, direction: x}}
    - HandMember: {id: P, storey: K1, direction: x, wall: true, height: 3}
  given: {P.Vper Z x: 300, P.Vper K1 x: 200, asBasement Z: false, asBasement K1: false}
  derives: {P.Mper Z x: 600}
