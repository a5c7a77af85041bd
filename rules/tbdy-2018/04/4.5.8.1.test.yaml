- case: the table
  derives: {kI_beam: 0.35, kI_column: 0.7, kI_wall: 0.5, kV_wall: 0.5, kI_coupling: 0.15, kN_basement: 0.8, kM_wall: 0.25, kG_slab: 0.25}

- case: the shells of the table
  derives: {kN_wall: 0.5, kG_wall: 0.5, kG_basement: 0.5, kM_basement: 0.5, kN_slab: 0.25, kM_slab: 0.25}
