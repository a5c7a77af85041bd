- case: regular, scaled one way and on the limit the other
  facts:
    - ModalResponse: {direction: x, baseShear: 640}
    - ModalResponse: {direction: y, baseShear: 800}
  given: {analysis: text modal, A1: 0, A2: 0, A3: 0, B1: 0, B2: 0, B3: 0, VtE x: 1000, VtE y: 1000}
  derives: {beta_tE x: 1.25, beta_tE y: 1, Vt x: 800}

- case: a weak storey alone
  facts:
    - ModalResponse: {direction: x, baseShear: 600}
  given: {analysis: text modal, A1: 0, A2: 0, A3: 0, B1: 1, B2: 0, B3: 0, VtE x: 1000}
  derives: {beta_tE x: 1.5}

- case: equivalent loads
  facts:
    - Direction: {direction: x}
  given: {analysis: text equivalent-load, VtE x: 1000}
  derives: {Vt x: 1000}
