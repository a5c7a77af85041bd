- case: the elastic spectrum over Ra
  facts:
    - Direction: {direction: x}
  given: {DD2.Sae(T): 0.5 / T, Ra(T) x: 8}
  derives: {SaR(2) x: 0.03125}
