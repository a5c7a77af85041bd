- case: two piers
  uses: [4.5.4.3]
  facts:
    - WallCoupling: {id: P1, direction: x, moments: 3000, couple: 2000}
  derives: {P1.Omega x: 0.4}
