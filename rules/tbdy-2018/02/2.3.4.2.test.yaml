- case: one second at 0.5 g
  facts:
    - Hazard: {id: DD2, designShort: 1}
  given: {DD2.Sae(T): 0.5}
  derives: {DD2.Sde(1): 0.124245}
