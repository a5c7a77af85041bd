- case: a count of 15
  facts:
    - Given: {kind: sptTests, id: T}
    - Given: {kind: ground, values: {magnitude: 7}}
  given: {T.triggering: true, T.N1_60f: 15}
  derives: {T.CRR: 0.16006, T.CM: 1.1927}

- case: beyond the curve
  facts:
    - Given: {kind: sptTests, id: T}
    - Given: {kind: ground, values: {magnitude: 7}}
  given: {T.triggering: true, T.N1_60f: 38}
  derives: {T.CRR: 10.246}

- case: a count of 2
  facts:
    - Given: {kind: sptTests, id: T}
    - Given: {kind: ground, values: {magnitude: 7}}
  given: {T.triggering: true, T.N1_60f: 2}
  derives: {T.CRR: 0.052899}
