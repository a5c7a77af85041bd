- case: on the limit, and over it
  facts:
    - StructuralSystem: {direction: x}
    - StructuralSystem: {direction: y}
  given: {Ch x: 0.5, Ch y: 0.5, R x: 8, R y: 8, D x: 3, D y: 3, theta_max x: 0.09, theta_max y: 0.15}
  derives: {beta_II x: 1, beta_II y: 1.08}
