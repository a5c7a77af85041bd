- case: on the limit, and under it
  facts:
    - SystemRow: {code: A31, material: concrete, ductility: limited, carrier: frame, behaviourFactor: 4, overstrength: 2.5, leastHeightClass: 7}
    - StructuralSystem: {direction: x, material: concrete, ductility: mixed, behaviourFactor: 5, overstrength: 2.5}
    - StructuralSystem: {direction: y, material: concrete, ductility: mixed, behaviourFactor: 5, overstrength: 2.5}
  given: {alpha_M x: 0.75, alpha_M y: 0.74, BYS1 x: 4, BYS1 y: 4}
  derives: {R1 x: 5, BYSmin x: 4, R1 y: 4, BYSmin y: 7}
