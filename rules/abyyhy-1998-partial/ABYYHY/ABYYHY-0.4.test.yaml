- case: the values that the analysis asks for
  facts:
    - Project: {}
    - Storey: {storey: Z}
    - StoreyDirection: {storey: Z, direction: x, width: 20}
  derives: {ed Z x: 1, kI_beam: 1, kN_slab: 1, kZ: 0, shellWalls: false}
  findings:
    - {status: warning}

- case: plain values
  facts:
    - Project: {}
    - Storey: {storey: Z}
    - StoreyDirection: {storey: Z, direction: x, width: 20}
  derives: {g: 9.81, nu: 0.2, gamma_c: 25, xi: 0.05, nS: 0.3, "bf(5,0.15)": 0.4, "bf(12,0.12)": 0.72}
