- case: each branch
  facts:
    - Hazard: {id: DD2, designShort: 1}
  given: {DD2.SDS: 1.0, DD2.TA: 0.12, DD2.TB: 0.6, DD2.TL: 6}
  derives: {DD2.TAD: 0.04, DD2.TBD: 0.2, DD2.TLD: 3, DD2.SaeD(0): 0.32, DD2.SaeD(0.02): 0.56, DD2.SaeD(0.2): 0.8, DD2.SaeD(1): 0.16}
