- case: two piers
  facts:
    - WallCoupling: {id: P1, direction: x, moments: 3000, couple: 2000}
  derives: {P1.M_whole x: 5000}
