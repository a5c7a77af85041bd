- case: two unequal walls
  facts:
    - StoreyDirection: {storey: Z, direction: x}
    - FloorShape: {storey: Z, centreX: 9, centreY: 5}
    - HandMember: {id: P1, storey: Z, direction: x, wall: true, inertia: 3, height: 3, position: 0}
    - HandMember: {id: P2, storey: Z, direction: x, wall: true, inertia: 1, height: 3, position: 12}
  given: {byHand: true}
  derives: {x_stiff Z x: 3, e_s Z x: 2, k_twist Z x: 432}

- case: columns alone
  facts:
    - StoreyDirection: {storey: Z, direction: x}
    - FloorShape: {storey: Z, centreX: 9, centreY: 5}
    - HandMember: {id: P1, storey: Z, direction: x, wall: false, inertia: 3, height: 3, position: 0, column: true}
    - HandMember: {id: P2, storey: Z, direction: x, wall: false, inertia: 1, height: 3, position: 12, column: true}
  given: {byHand: true}
  derives: {e_s Z x: 0}
