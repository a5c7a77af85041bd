- case: slender
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true, depth: 6000, gravityMoment: 50}
    - VerticalMember: {id: P, storey: Z, totalHeight: 15}
  given: {P.Mper Z x: 1000}
  derives: {P.Md_s Z x: 1050}

- case: squat
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true, depth: 6000, gravityMoment: 50}
    - VerticalMember: {id: P, storey: Z, totalHeight: 9}
  given: {P.Mper Z x: 1000}
  derives: {P.Md_s Z x: 1250}

- case: very squat
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true, depth: 6000, gravityMoment: 50}
    - VerticalMember: {id: P, storey: Z, totalHeight: 2.4}
  given: {P.Mper Z x: 1000}
  derives: {P.Md_s Z x: 2050}
