- case: square, long and round
  facts:
    - Punching: {}
  derives: {"gamma_f(600,600,0)": 0.6, "gamma_f(900,400,0)": 0.5, "gamma_f(900,400,1)": 0.6}
