- case: a basement walled on four sides does not count
  facts:
    - Project: {basements: 1}
    - Basement: {walledSides: 4}
    - Storey: {storey: B, elevation: 3}
    - Storey: {storey: Z, elevation: 6}
    - Storey: {storey: K1, elevation: 9}
    - StructuralSystem: {direction: x, carrier: frame}
    - StructuralSystem: {direction: y, carrier: dual}
  given: {concrete: true, BYS: 6, BKS: 3, rigidBasement: true, z0: 3, HN: 6}
  derives: {N_T: 2, tallerConcrete: true, lowerConcrete: false, ordinaryFrames: true}

- case: one walled on three sides does
  facts:
    - Project: {basements: 1}
    - Basement: {walledSides: 3}
    - Storey: {storey: B, elevation: 3}
    - Storey: {storey: Z, elevation: 6}
    - Storey: {storey: K1, elevation: 9}
    - StructuralSystem: {direction: x, carrier: frame}
    - StructuralSystem: {direction: y, carrier: dual}
  given: {concrete: true, BYS: 7, BKS: 2, rigidBasement: true, z0: 3, HN: 6}
  derives: {N_T: 3, tallerConcrete: false, lowerConcrete: true, ordinaryFrames: false}

- case: no basement, and a lift house
  facts:
    - Project: {basements: 0}
    - Storey: {storey: B, elevation: 3}
    - Storey: {storey: Z, elevation: 6}
    - Storey: {storey: K1, elevation: 9}
    - StructuralSystem: {direction: x, carrier: frame}
    - StructuralSystem: {direction: y, carrier: dual}
  given: {concrete: true, BYS: 6, BKS: 3, rigidBasement: true, z0: 0, HN: 6}
  derives: {N_T: 2}

- case: an existing building
  facts:
    - Project: {basements: 1, existing: true}
    - Storey: {storey: B, elevation: 3}
    - Storey: {storey: Z, elevation: 6}
    - Storey: {storey: K1, elevation: 9}
    - StructuralSystem: {direction: x, carrier: frame}
    - StructuralSystem: {direction: y, carrier: dual}
  given: {concrete: true, BYS: 6, BKS: 3, rigidBasement: true, z0: 3, HN: 6}
  derives: {tallerConcrete: false, ordinaryConcrete: false}
