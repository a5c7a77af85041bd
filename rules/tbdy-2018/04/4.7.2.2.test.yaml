- case: two storeys above a basement
  facts:
    - Direction: {direction: x}
  given: {aboveBase B: false, aboveBase Z: true, aboveBase K1: true, VtE x: 2000}
  derives: {Delta_FN x: 30}
