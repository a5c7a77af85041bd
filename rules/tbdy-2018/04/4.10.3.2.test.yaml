- case: a column
  facts:
    - FootingLoad: {id: S1, storey: B, force: N, amplified: 1500}
  given: {rigidBasement: true}
  derives: {S1.N_f B: 1500}
