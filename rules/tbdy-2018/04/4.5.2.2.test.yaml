- case: a short span and a long one
  derives: {"bf(5,0.15)": 0.4, "bf(12,0.12)": 0.72}

- case: plain values
  derives: {nu: 0.2, gamma_c: 25}
