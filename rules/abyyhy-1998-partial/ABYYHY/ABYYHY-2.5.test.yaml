- case: on the limit
  facts:
    - Direction: {direction: x}
    - Drift: {storey: Z, direction: x, height: 3, greatest: 0.0105}
  given: {R x: 4}
  findings:
    - {status: pass, ratio: 1}

- case: a high R lowers the limit
  facts:
    - Direction: {direction: x}
    - Drift: {storey: Z, direction: x, height: 3, greatest: 0.0105}
  given: {R x: 8}
  findings:
    - {status: fail, limit: 0.0025}
