- case: every factor
  facts:
    - Given: {kind: sptTests, id: T, values: {borehole: SK, blows: 10}}
    - Given: {kind: boreholes, id: SK, values: {CE: 0.9, CS: 1.1}}
  given: {T.assessed: true, T.CN: 1.2, T.CR: 0.95, T.CB: 1.05}
  derives: {T.N1_60: 11.850}
