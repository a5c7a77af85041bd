- case: loose enough
  facts:
    - Given: {kind: sptTests, id: T}
  given: {T.assessed: true, T.exemptTest: false, T.N1_60: 29.9}
  derives: {T.triggering: true}

- case: dense
  facts:
    - Given: {kind: sptTests, id: T}
  given: {T.assessed: true, T.exemptTest: false, T.N1_60: 30}
  derives: {T.triggering: false}
