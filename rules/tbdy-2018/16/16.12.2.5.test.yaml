- case: at rest and shaken
  facts:
    - Given: {kind: retainingWalls, id: W, values: {baseFriction: 30}}
  derives: {W.Kp(0): 3, W.Kp(10): 2.6761}
