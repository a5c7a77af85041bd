- case: one wall on its limit, and each edge on its own
  facts:
    - Overturning: {direction: x, moment: 600, walls: 3}
    - WallShare: {id: P1, direction: x, toLowEdge: 1, toHighEdge: 11}
    - WallShare: {id: P2, direction: x, toLowEdge: 6, toHighEdge: 6}
    - WallShare: {id: P3, direction: x, toLowEdge: 12, toHighEdge: 0}
  given: {DTSn: 1, P1.MDEV x: 100, P2.MDEV x: 200, P3.MDEV x: 100}
  derives: {k_w x: 1}

- case: one wall takes too much
  facts:
    - Overturning: {direction: x, moment: 600, walls: 2}
    - WallShare: {id: P1, direction: x, toLowEdge: 0, toHighEdge: 12}
    - WallShare: {id: P2, direction: x, toLowEdge: 12, toHighEdge: 0}
  given: {DTSn: 2, P1.MDEV x: 201, P2.MDEV x: 150}
  derives: {oneWall x: true, weakEdge x: false, k_w x: 0.8}

- case: one edge has no wall
  facts:
    - Overturning: {direction: x, moment: 600, walls: 2}
    - WallShare: {id: P1, direction: x, toLowEdge: 0, toHighEdge: 12}
    - WallShare: {id: P2, direction: x, toLowEdge: 10.5, toHighEdge: 1.5}
  given: {DTSn: 1, P1.MDEV x: 150, P2.MDEV x: 150}
  derives: {weakEdge x: true, k_w x: 0.8}

- case: design class 3
  facts:
    - Overturning: {direction: x, moment: 600, walls: 1}
  given: {DTSn: 3}
  derives: {k_w x: 1}

- case: no walls
  facts:
    - Overturning: {direction: x, moment: 600}
  given: {DTSn: 1}
  derives: {k_w x: 1}

- case: an edge just short of its sixth
  facts:
    - Overturning: {direction: x, moment: 600, walls: 3}
    - WallShare: {id: P1, direction: x, toLowEdge: 1, toHighEdge: 11}
    - WallShare: {id: P2, direction: x, toLowEdge: 6, toHighEdge: 6}
    - WallShare: {id: P3, direction: x, toLowEdge: 12, toHighEdge: 0}
  given: {DTSn: 1, P1.MDEV x: 99, P2.MDEV x: 200, P3.MDEV x: 100}
  derives: {weakEdge x: true, k_w x: 0.8}

- case: not asked in design class 3
  facts:
    - Overturning: {direction: x, moment: 600, walls: 3}
    - WallShare: {id: P1, direction: x, toLowEdge: 1, toHighEdge: 11}
    - WallShare: {id: P2, direction: x, toLowEdge: 6, toHighEdge: 6}
    - WallShare: {id: P3, direction: x, toLowEdge: 12, toHighEdge: 0}
  given: {DTSn: 3, P1.MDEV x: 100, P2.MDEV x: 200, P3.MDEV x: 100}
  derives: {P1.M_a x: none, oneWall x: none}
