- case: a pad
  facts:
    - Footing: {id: T, kind: pad}
  derives: {gamma_Rv: 1.4, gamma_Rh: 1.1, gamma_Rp: 1.4}
