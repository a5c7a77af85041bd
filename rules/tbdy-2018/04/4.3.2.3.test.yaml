- case: at no period, half-way, and beyond the corner
  given: {rigidBasement: true, DD2.TB: 0.4}
  derives: {Ra_alt(0): 1.5, Ra_alt(0.2): 2, Ra_alt(1): 2.5}
