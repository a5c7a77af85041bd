- case: on the limit
  facts:
    - Column: {id: S1, storey: Z}
    - VerticalMember: {id: S1, storey: Z}
    - Direction: {direction: x}
    - JointShear: {id: S1, storey: Z, direction: x, width: 900, toEdge: 150}
  given: {ordinaryFrames: true}
  findings:
    - {status: pass, demand: 300, ratio: 1}

- case: beyond the limit
  facts:
    - Column: {id: S1, storey: Z}
    - VerticalMember: {id: S1, storey: Z}
    - Direction: {direction: x}
    - JointShear: {id: S1, storey: Z, direction: x, width: 900, toEdge: 140}
  given: {ordinaryFrames: true}
  findings:
    - {status: fail, demand: 310}

- case: no beam along y
  facts:
    - Column: {id: S1, storey: Z}
    - VerticalMember: {id: S1, storey: Z}
    - Direction: {direction: x}
    - JointShear: {id: S1, storey: Z, direction: x, width: 900, toEdge: 150}
    - Direction: {direction: y}
  given: {ordinaryFrames: true}
  findings:
    - {status: fail, direction: y}

- case: a column against a wall
  facts:
    - Column: {id: S1, storey: Z}
    - VerticalMember: {id: S1, storey: Z, touchesOther: true}
    - Direction: {direction: x}
    - JointShear: {id: S1, storey: Z, direction: x, width: 900, toEdge: 150}
    - Direction: {direction: y}
  given: {ordinaryFrames: true}
  findings:
    - {status: manual}
