- case: the product
  facts:
    - Given: {kind: sptTests, id: T}
  given: {T.triggering: true, T.CRR: 0.2, T.CM: 1.2, T.sigma_eff: 50}
  derives: {T.tau_R: 12}
