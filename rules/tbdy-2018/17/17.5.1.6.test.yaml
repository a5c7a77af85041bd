- case: the far wall
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true, position: 12}
  given: {V_s Z: 800, k_walls Z x: 16, P.k_wall Z x: 4, P.k_s Z x: 4, kT Z: 432, T_s Z: 1200, x_stiff Z x: 3}
  derives: {P.Vper Z x: 300}
