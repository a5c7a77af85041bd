- case: interior
  facts:
    - HandMember: {id: S1, storey: Z, direction: x, column: true, interior: true}
  given: {Vkol_sum Z x: 300, columnShares Z x: 6}
  derives: {S1.Vkol Z x: 100}

- case: outer
  facts:
    - HandMember: {id: S1, storey: Z, direction: x, column: true, interior: false}
  given: {Vkol_sum Z x: 300, columnShares Z x: 6}
  derives: {S1.Vkol Z x: 50}
