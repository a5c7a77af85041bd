- case: the product
  facts:
    - Given: {kind: sptTests, id: T}
  given: {T.triggering: true, T.sigma_vo: 100, DD2.SDS: 1.5, T.r_depth: 0.9}
  derives: {T.tau_deprem: 35.1}
