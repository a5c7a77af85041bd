- case: straight between its points, and missing beyond them
  facts:
    - Hazard: {id: DD2, horizontal: {0: 0.4, 0.2: 1.2, 2: 0.3}}
  derives: {DD2.Sae(0.1): 0.8, DD2.Sae(1.1): 0.75, DD2.Sae(3): missing}
