- case: the top force of the wall thesis's example 1a
  facts:
    - Direction: {direction: x}
    - Storey: {storey: Z, elevation: 13}
    - Storey: {storey: K1, elevation: 39}
    - StoreyDirection: {storey: K1, direction: x, top: true}
  given: {m Z: 100, m K1: 100, HN: 39, T1 x: 0.784, Vt x: 12594.8}
  derives: {Delta_FN x: 691.2, F K1 x: 9618.9, Ff Z: 250}

- case: none at 25 m
  facts:
    - Direction: {direction: x}
    - Storey: {storey: Z, elevation: 13}
    - Storey: {storey: K1, elevation: 39}
    - StoreyDirection: {storey: K1, direction: x, top: true}
  given: {m Z: 100, m K1: 100, HN: 25, T1 x: 0.784, Vt x: 12594.8}
  derives: {Delta_FN x: 0}

- case: its ceiling
  facts:
    - Direction: {direction: x}
    - Storey: {storey: Z, elevation: 13}
    - Storey: {storey: K1, elevation: 39}
    - StoreyDirection: {storey: K1, direction: x, top: true}
  given: {m Z: 100, m K1: 100, HN: 39, T1 x: 3, Vt x: 1000}
  derives: {Delta_FN x: 200}

- case: just over 25 m
  facts:
    - Direction: {direction: x}
    - Storey: {storey: Z, elevation: 13}
    - Storey: {storey: K1, elevation: 39}
    - StoreyDirection: {storey: K1, direction: x, top: true}
  given: {m Z: 100, m K1: 100, HN: 25.5, T1 x: 0.784, Vt x: 12594.8}
  derives: {Delta_FN x: 691.2}
