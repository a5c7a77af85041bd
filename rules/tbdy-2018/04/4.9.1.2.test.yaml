- case: a school
  facts:
    - Drift: {storey: Z, direction: x, greatest: 0.006, height: 3.2}
  given: {R x: 8, I: 1.5, lambda x: 0.4}
  derives: {delta Z x: 0.032, driftRatio Z x: 0.004}
