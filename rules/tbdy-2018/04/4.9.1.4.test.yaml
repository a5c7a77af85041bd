- case: concrete one way, steel the other
  facts:
    - Direction: {direction: x}
    - StructuralSystem: {direction: x, material: concrete}
    - StructuralSystem: {direction: y, material: steel}
  given: {Tr x: 1, DD2.Sae0(T): 0.5 / T, DD3.Sae0(T): 0.2 / T}
  derives: {lambda x: 0.4, kappa0 x: 1, kappa0 y: 0.5}

- case: no DD-3
  facts:
    - Direction: {direction: x}
  given: {Tr x: 1, DD2.Sae0(T): 0.5 / T, DD3.Sae0: missing}
  findings:
    - {status: missing-data}
