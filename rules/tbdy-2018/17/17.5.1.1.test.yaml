- case: two storeys
  facts:
    - Project: {basements: 0}
    - Storey: {storey: Z, index: 1, height: 3}
    - Storey: {storey: K1, index: 2, height: 3}
  given: {byHand: true, DD2.SDS: 1.2, mt: 300, g: 10, rigidBasement: false, m Z: 200, m K1: 100, H Z: 3, H K1: 6}
  derives: {Vt_s: 900, F_s Z: 450, V_s Z: 900, V_s K1: 450, M_s Z: 4050, M_s K1: 1350}

- case: the lower is a basement walled on two sides
  facts:
    - Project: {basements: 1}
    - Storey: {storey: Z, index: 1, height: 3}
    - Storey: {storey: K1, index: 2, height: 3}
  given: {byHand: true, DD2.SDS: 1.2, mt: 300, g: 10, rigidBasement: false, m Z: 200, m K1: 100, H Z: 3, H K1: 6}
  derives: {V_s K1: 900, M_s K1: 4050}

- case: a rigid one
  facts:
    - Project: {basements: 1}
    - Storey: {storey: Z, index: 1, height: 3}
    - Storey: {storey: K1, index: 2, height: 3}
  given: {byHand: true, DD2.SDS: 1.2, mt: 100, g: 10, rigidBasement: true, m Z: 0, m K1: 100, H Z: 0, H K1: 3}
  derives: {V_s Z: 300, M_s Z: 900, M_s K1: 900}
