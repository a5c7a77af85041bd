- case: design class 4
  facts:
    - StructuralSystem: {direction: x, code: A22, leastHeightClass: 4}
    - StructuralSystem: {direction: y, code: A24, leastHeightClass: 6}
  given: {DTS: text 4}
  derives: {BYS1 x: 2, BYS1 y: 6}

- case: design class 4a
  facts:
    - StructuralSystem: {direction: x, code: A22, leastHeightClass: 4}
  given: {DTS: text 4a}
  derives: {BYS1 x: 4}
