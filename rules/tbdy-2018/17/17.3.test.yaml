- case: light loads
  facts:
    - Storey: {storey: Z, grossArea: 300, height: 3}
    - HandMember: {id: S1, storey: Z, direction: x, column: true, dead: 1000, live: 200, snow: 100, tributaryArea: 125}
  given: {byHand: true, aboveBase Z: true, H Z: 3, mt: 300, g: 10}
  derives: {S1.P_size Z: 1875, S1.PE_size Z: 1625, pE: 13, groundStorey Z: true}

- case: heavy ones
  facts:
    - Storey: {storey: Z, grossArea: 300, height: 3}
    - HandMember: {id: S1, storey: Z, direction: x, column: true, dead: 2000, live: 200, snow: 100, tributaryArea: 125}
  given: {byHand: true, aboveBase Z: true, H Z: 3, mt: 450, g: 10}
  derives: {S1.P_size Z: 2220, S1.PE_size Z: 2066, pE: 15}

- case: the loads themselves govern
  facts:
    - Storey: {storey: Z, grossArea: 300, height: 3}
    - HandMember: {id: S1, storey: Z, direction: x, column: true, dead: 1000, live: 200, snow: 1000, tributaryArea: 10}
  given: {byHand: true, aboveBase Z: true, H Z: 3, mt: 300, g: 10}
  derives: {S1.P_size Z: 1400, S1.PE_size Z: 1120}
