- case: the overstrength of the direction
  facts:
    - StructuralSystem: {direction: x}
  given: {D x: 2.5}
  derives: {k_V x: 2.5}
