- case: the values that the analysis asks for
  facts:
    - Project: {}
    - Storey: {storey: Z}
    - StoreyDirection: {storey: Z, direction: x, width: 20}
  derives: {ed Z x: 1, kI_beam: 1, kN_slab: 1, kZ: 0, shellWalls: false}
  findings:
    - {status: warning}
