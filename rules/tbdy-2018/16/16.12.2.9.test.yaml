- case: on the limit
  facts:
    - Given: {kind: retainingWalls, id: W, values: {friction: 30, wallFriction: 20}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: retainingWalls, id: W, values: {friction: 30, wallFriction: 21}}
  findings:
    - {status: fail}
