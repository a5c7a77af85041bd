- case: each branch, and the corners between them
  facts:
    - Hazard: {id: DD2, designShort: 1}
  given: {DD2.SDS: 1.0, DD2.SD1: 0.5}
  derives: {DD2.TA: 0.1, DD2.TB: 0.5, DD2.Sae(0): 0.4, DD2.Sae(0.05): 0.7, DD2.Sae(0.1): 1, DD2.Sae(0.5): 1, DD2.Sae(2): 0.25, DD2.Sae(6): 0.083333, DD2.Sae(10): 0.03}
