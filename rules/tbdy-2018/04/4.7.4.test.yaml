- case: on the lower limit, between, and over the upper
  facts:
    - Storey: {storey: Z}
    - Storey: {storey: K1}
    - Storey: {storey: K2}
    - Sway: {storey: Z}
    - Sway: {storey: K1}
    - Sway: {storey: K2}
    - StoreyDirection: {storey: K1, direction: x}
  given: {analysis: text equivalent-load, eta_bi Z x: 1.2, eta_bi K1 x: 1.1, eta_bi K1 y: 1.5, eta_bi K2 x: 2.4, e K1 x: 0.8, aboveBase K1: true}
  derives: {Dbi Z: 1, Dbi K1: 1.5625, Dbi K2: 2.7778, ed K1 x: 1.25}

- case: a modal design
  facts:
    - StoreyDirection: {storey: Z, direction: x}
  given: {analysis: text modal, e Z x: 0.8}
  derives: {ed Z x: 0.8}

- case: just over the lower limit
  facts:
    - Storey: {storey: Z}
    - Storey: {storey: K1}
    - Storey: {storey: K2}
    - Sway: {storey: Z}
    - Sway: {storey: K1}
    - Sway: {storey: K2}
    - StoreyDirection: {storey: K1, direction: x}
  given: {analysis: text equivalent-load, eta_bi Z x: 1.26, eta_bi K1 x: 1.1, eta_bi K1 y: 1.5, eta_bi K2 x: 2.4, e K1 x: 0.8, aboveBase K1: true}
  derives: {Dbi Z: 1.1025}
