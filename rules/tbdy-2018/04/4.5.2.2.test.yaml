- case: C25, a short span and a long one
  derives: {Ec(25): 30250, "bf(5,0.15)": 0.4, "bf(12,0.12)": 0.72}
