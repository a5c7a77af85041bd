- case: lightly loaded, on the limit
  facts:
    - JointMoments: {id: S1, storey: Z, direction: x, hasBeams: true, continues: true, lowerLoad: 0.1, upperLoad: 0.08}
  given: {strongColumns x: true}
  derives: {S1.exempt Z x: true}
  findings:
    - {status: info}

- case: one column over it
  facts:
    - JointMoments: {id: S1, storey: Z, direction: x, hasBeams: true, continues: true, lowerLoad: 0.101, upperLoad: 0.08}
  given: {strongColumns x: true}
  derives: {S1.exempt Z x: false}
  findings: []

- case: the roof
  facts:
    - JointMoments: {id: S1, storey: Z, direction: x, hasBeams: true, continues: false, lowerLoad: 0.3, upperLoad: 0.08}
  given: {strongColumns x: true}
  findings:
    - {status: info, message: does not go on}

- case: one column just over a tenth
  facts:
    - JointMoments: {id: S1, storey: Z, direction: x, hasBeams: true, continues: true, lowerLoad: $below, upperLoad: $above}
  given: {strongColumns x: true}
  derives: {S1.exempt Z x: false}
  table:
    - [below, above]
    - [0.105, 0.08]
    - [0.08, 0.105]
