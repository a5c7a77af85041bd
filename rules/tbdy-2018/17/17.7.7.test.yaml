- case: on the limit
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, continues: true, above: {id: S, storey: K1, direction: x}}
    - HandMember: {id: S, storey: K1, direction: x, column: true, interior: true}
    - JointMoments: {id: S, storey: Z, direction: x, hasBeams: true, hogging: 150, sagging: 100}
  given: {S.Mr_s Z x: 160, S.Mr_s K1 x: 140}
  findings:
    - {status: pass, ratio: 1}

- case: an outer joint of the roof
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, continues: false}
    - HandMember: {id: S, storey: K1, direction: x, column: true, interior: true}
    - JointMoments: {id: S, storey: Z, direction: x, hasBeams: true, hogging: 150, sagging: 100}
  given: {S.Mr_s Z x: 160, S.Mr_s K1 x: 140}
  findings:
    - {status: fail, demand: 160}
