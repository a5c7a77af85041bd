- case: within the limit
  facts:
    - JointMoments: {id: P1, storey: Z, direction: x, wall: true, hasBeams: true, continues: true, upper: 600, lower: 600, hogging: 300, sagging: 200}
  given: {highDuctilityWalls: true, P1.slender Z: true}
  findings:
    - {status: pass, ratio: 0.5}

- case: on the limit
  facts:
    - JointMoments: {id: P1, storey: Z, direction: x, wall: true, hasBeams: true, continues: true, upper: 600, lower: 600, hogging: 800, sagging: 200}
  given: {highDuctilityWalls: true, P1.slender Z: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - JointMoments: {id: P1, storey: Z, direction: x, wall: true, hasBeams: true, continues: true, upper: 600, lower: 600, hogging: 801, sagging: 200}
  given: {highDuctilityWalls: true, P1.slender Z: true}
  findings:
    - {status: fail}
