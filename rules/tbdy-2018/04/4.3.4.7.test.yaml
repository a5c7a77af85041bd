- case: on the limit, and under it
  uses: [4.3.4.6]
  facts:
    - SystemRow: {code: A31, material: concrete, ductility: limited, carrier: frame, behaviourFactor: 4, overstrength: 2.5, leastHeightClass: 7}
    - StructuralSystem: {direction: x, material: concrete, ductility: limited, carrier: dual, behaviourFactor: 4, overstrength: 2}
    - StructuralSystem: {direction: y, material: concrete, ductility: limited, carrier: dual, behaviourFactor: 4, overstrength: 2}
  given: {alpha_M x: 0.75, alpha_M y: 0.5, BYS1 x: 6, BYS1 y: 6}
  derives: {D x: 2, BYSmin x: 6, D y: 2.5, BYSmin y: 7}
