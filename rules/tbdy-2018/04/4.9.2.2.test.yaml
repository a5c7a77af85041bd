- case: under the limit
  facts:
    - StructuralSystem: {direction: x, material: concrete}
  given: {theta Z x: 0.03, theta K1 x: 0.045, R x: 8, D x: 3}
  findings:
    - {status: pass, ratio: 0.5}

- case: on it
  facts:
    - StructuralSystem: {direction: x, material: concrete}
  given: {theta Z x: 0.09, R x: 8, D x: 3}
  derives: {secondOrder x: false}
  findings:
    - {status: pass, ratio: 1}

- case: over it, in steel
  facts:
    - StructuralSystem: {direction: x, material: steel}
  given: {theta Z x: 0.05, R x: 8, D x: 3}
  findings:
    - {status: warning, limit: 0.045}

- case: just over the limit of 0.09
  facts:
    - StructuralSystem: {direction: x, material: concrete}
  given: {theta Z x: 0.03, theta K1 x: 0.091, R x: 8, D x: 3}
  derives: {secondOrder x: true}
