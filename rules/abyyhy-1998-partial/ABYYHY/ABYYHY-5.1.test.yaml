- case: precast
  given: {precast: true}
  derives: {k_welded: 1.5, k_other: 1.2}
  findings:
    - {status: not-covered}
