- case: half its height
  facts:
    - HandMember: {id: S1, storey: Z, direction: x, column: true, height: 3}
  given: {S1.Vkol Z x: 100}
  derives: {S1.Mkol Z x: 150}
