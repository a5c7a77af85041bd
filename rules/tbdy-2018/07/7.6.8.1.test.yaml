- case: in a coupled system
  facts:
    - AxialLoad: {id: P1, storey: Z, wall: true}
    - CoupledLoad: {id: P1, storey: Z}
  given: {coupledWalls: true}
  derives: {P1.coupledPier Z: true}

- case: in any other
  facts:
    - AxialLoad: {id: P1, storey: Z, wall: true}
    - CoupledLoad: {id: P1, storey: Z}
  given: {coupledWalls: false}
  derives: {P1.coupledPier Z: false}
