- case: C25 and B420C
  uses: [TS500-3.3]
  derives: {fcd(25): 16.667, fctd(25): 1.1667, fyd(420): 365.22}
