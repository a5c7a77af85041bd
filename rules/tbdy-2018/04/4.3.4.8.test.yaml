- case: two walls one way, none the other
  facts:
    - Overturning: {direction: x, moment: 10000, walls: 2}
    - Overturning: {direction: y, moment: 10000}
    - WallShare: {id: P1, direction: x, moment: 2500}
    - WallShare: {id: P2, direction: x, moment: 3000}
  given: {V0: 1000}
  derives: {alpha_M x: 0.55, alpha_M y: 0}
