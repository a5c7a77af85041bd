- case: their sum
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, gravityMoment: 20}
  given: {S.Mkol Z x: 100}
  derives: {S.Md_s Z x: 120}
