- case: C25
  derives: {fctk(25): 1.75, Ec_TS(25): 30250}
