- case: D of 2.5
  facts:
    - Direction: {direction: x}
  given: {rigidBasement: true, D x: 2.5}
  derives: {D_upper x: 1.5}
