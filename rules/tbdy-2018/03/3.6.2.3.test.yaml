- case: a regular storey
  facts:
    - Direction: {direction: x}
  given: {eta_ci Z x: 1.0, B1: false}
  derives: {k_B1 x: 1}
  findings:
    - {status: pass}

- case: the weakest storey and direction sets the factor
  facts:
    - Direction: {direction: x}
  given: {eta_ci Z x: 0.75, eta_ci Z y: 0.7, B1: true}
  derives: {k_B1 x: 0.875}

- case: on the limit
  given: {eta_ci Z x: 0.6, B1: true}
  findings:
    - {status: pass, ratio: 1}

- case: under it
  given: {eta_ci Z x: 0.55, B1: true}
  findings:
    - {status: fail, storey: Z, direction: x}
