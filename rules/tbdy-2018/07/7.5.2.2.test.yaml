- case: on the limit
  facts:
    - JointShear: {id: S1, storey: Z, direction: x, width: 400, depth: 500, beamWidth: 300, toEdge: 200, fck: 25}
  given: {highDuctilityFrames: true, S1.confinedJoint Z: false, S1.Ve_j Z x: 1000}
  findings:
    - {status: pass, ratio: 1}

- case: confined
  facts:
    - JointShear: {id: S1, storey: Z, direction: x, width: 400, depth: 500, beamWidth: 300, toEdge: 200, fck: 25}
  given: {highDuctilityFrames: true, S1.confinedJoint Z: true, S1.Ve_j Z x: 1000}
  findings:
    - {status: pass, limit: 1700}

- case: a beam flush with one side
  facts:
    - JointShear: {id: S1, storey: Z, direction: x, width: 400, depth: 500, beamWidth: 300, toEdge: 150, fck: 25}
  given: {highDuctilityFrames: true, S1.confinedJoint Z: false, S1.Ve_j Z x: 1000}
  findings:
    - {status: fail, limit: 750}

- case: a wide column
  facts:
    - JointShear: {id: S1, storey: Z, direction: x, width: 1000, depth: 500, beamWidth: 300, toEdge: 500, fck: 25}
  given: {highDuctilityFrames: true, S1.confinedJoint Z: false, S1.Ve_j Z x: 1000}
  findings:
    - {status: pass, limit: 2000}

- case: a beam wider than the column
  facts:
    - JointShear: {id: S1, storey: Z, direction: x, width: 400, depth: 500, beamWidth: 600, toEdge: 100, fck: 25, covered: true}
  given: {highDuctilityFrames: true, S1.confinedJoint Z: false, S1.Ve_j Z x: 1000}
  findings:
    - {status: pass, limit: 1000}
