- case: one wall
  facts:
    - Framing: {direction: x, walls: 1}
  given: {tallerConcrete: true}
  findings:
    - {status: pass}

- case: none
  facts:
    - Framing: {direction: x, walls: 0}
  given: {tallerConcrete: true}
  findings:
    - {status: fail}
