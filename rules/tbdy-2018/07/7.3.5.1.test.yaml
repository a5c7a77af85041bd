- case: within the limit
  facts:
    - StructuralSystem: {direction: x, ductility: high, carrier: frame}
    - JointMoments: {id: S1, storey: Z, direction: x, upper: 200, lower: 220, hogging: 200, sagging: 100}
  given: {S1.exempt Z x: false, lowestAlpha x: 0.6, alpha_least: 0.7}
  findings:
    - {status: pass, demand: 420, limit: 360}

- case: on the limit
  facts:
    - StructuralSystem: {direction: x, ductility: high, carrier: frame}
    - JointMoments: {id: S1, storey: Z, direction: x, upper: 200, lower: 220, hogging: 200, sagging: 150}
  given: {S1.exempt Z x: false, lowestAlpha x: 0.6, alpha_least: 0.7}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - StructuralSystem: {direction: x, ductility: high, carrier: frame}
    - JointMoments: {id: S1, storey: Z, direction: x, upper: 200, lower: 220, hogging: 200, sagging: 151}
  given: {S1.exempt Z x: false, lowestAlpha x: 0.6, alpha_least: 0.7}
  findings:
    - {status: fail}

- case: weak, in storeys that allow it
  facts:
    - StructuralSystem: {direction: x, ductility: high, carrier: frame}
    - JointMoments: {id: S1, storey: Z, direction: x, upper: 200, lower: 220, hogging: 200, sagging: 151}
  given: {S1.exempt Z x: false, lowestAlpha x: 0.7, alpha_least: 0.7}
  findings:
    - {status: warning}

- case: walls alone
  facts:
    - StructuralSystem: {direction: x, ductility: high, carrier: wall}
    - JointMoments: {id: S1, storey: Z, direction: x, upper: 200, lower: 220, hogging: 200, sagging: 100}
  given: {S1.exempt Z x: false, lowestAlpha x: 0.6, alpha_least: 0.7}
  findings: []

- case: an excused joint that is strong after all
  facts:
    - JointMoments: {id: S1, storey: Z, direction: x, upper: 200, lower: 220, hogging: 200, sagging: 150}
  given: {S1.excused Z x: true}
  findings:
    - {status: info, rule: allowed by, ratio: 1}

- case: on the limit of 1.2
  facts:
    - StructuralSystem: {direction: x, ductility: high, carrier: frame}
    - JointMoments: {id: S1, storey: Z, direction: x, upper: 140, lower: 220, hogging: 200, sagging: 100}
  given: {S1.exempt Z x: false, lowestAlpha x: 0.6, alpha_least: 0.7}
  derives: {S1.strong Z x: true}
