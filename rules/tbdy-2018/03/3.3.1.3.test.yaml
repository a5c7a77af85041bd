- case: above a basement
  facts:
    - Project: {height: 15.5}
    - Storey: {storey: B, elevation: 3.5}
    - Storey: {storey: Z, elevation: 6.5}
  given: {z0: 3.5}
  derives: {HN: 12, H B: 0, H Z: 3, aboveBase B: false, aboveBase Z: true}

- case: a light lift house is left out, and a heavy one is not
  facts:
    - Project: {height: 9}
    - Storey: {storey: Z, elevation: 3}
    - Storey: {storey: K1, elevation: 6, penthouse: true}
    - Storey: {storey: K2, elevation: 9, penthouse: true}
  given: {z0: 0, m Z: 400, m K1: 101, m K2: 100}
  derives: {HN: 6}
