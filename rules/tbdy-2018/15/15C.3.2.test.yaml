- case: strips wider than the strut
  facts:
    - FibreStrips: {id: W, storey: Z, width: 600, thickness: 0.2, modulus: 200000}
    - InfillWall: {id: W, storey: Z, length: 4000}
  given: {W.ad Z: 500, W.kd Z: 40000, W.rd Z: 5000, W.td Z: 200, W.tau_d Z: 0.2, W.fd Z: 3}
  derives: {W.k_strut Z: 44000, W.Tf Z: 60, W.V_panel Z: 208}

- case: crushing governs a weak wall
  facts:
    - FibreStrips: {id: W, storey: Z, width: 600, thickness: 0.2, modulus: 200000}
    - InfillWall: {id: W, storey: Z, length: 4000}
  given: {W.ad Z: 500, W.kd Z: 40000, W.rd Z: 5000, W.td Z: 200, W.tau_d Z: 0.2, W.fd Z: 0.5}
  derives: {W.V_panel Z: 136}
