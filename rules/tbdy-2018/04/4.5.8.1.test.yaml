- case: the table
  derives: {kI_beam: 0.35, kI_column: 0.7, kI_wall: 0.5, kV_wall: 0.5, kI_coupling: 0.15, kN_basement: 0.8, kM_wall: 0.25, kG_slab: 0.25}
