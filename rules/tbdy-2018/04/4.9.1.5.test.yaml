- case: moment frames one way, braces the other
  facts:
    - Project: {storeys: 1}
    - StructuralSystem: {direction: x, material: steel, carrier: frame}
    - StructuralSystem: {direction: y, material: steel, carrier: brace}
  given: {kappa0 x: 0.5, kappa0 y: 0.5}
  derives: {kappa x: 0.75, kappa y: 0.5}
