- case: a wall that may move
  facts:
    - Given: {kind: retainingWalls, id: W}
  given: {DD2.SDS: 1, W.r_wall: 2}
  derives: {W.kh: 0.2, W.kv: 0.1}
