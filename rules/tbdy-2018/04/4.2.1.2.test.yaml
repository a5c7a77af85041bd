- case: short periods, the corner, and long periods
  facts:
    - Direction: {direction: x}
  given: {R x: 6, D x: 2.5, I: 1.5, DD2.TB: 0.5}
  derives: {Ra(0) x: 2.5, Ra(0.25) x: 3.25, Ra(0.5) x: 4, Ra(2) x: 4}
