- case: above a basement
  facts:
    - Project: {height: 15.5}
    - Storey: {storey: B, elevation: 3.5}
    - Storey: {storey: Z, elevation: 6.5}
  given: {z0: 3.5}
  derives: {HN: 12, H B: 0, H Z: 3, aboveBase B: false, aboveBase Z: true}
