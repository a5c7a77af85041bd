- case: a strong column, and a wall
  facts:
    - StructuralSystem: {direction: x, ductility: high, carrier: frame}
    - ColumnEnds: {id: S1, storey: Z, direction: x}
    - Slenderness: {id: P1, storey: Z, direction: x}
  given: {strongColumns x: true, S1.bothStrong Z x: true, alpha_i Z x: 0.8, alpha_least: 0.7}
  derives: {S1.kM Z x: 1.25, P1.kM Z x: 1}
  findings:
    - {status: info, subject: S1}

- case: a weak column
  facts:
    - StructuralSystem: {direction: x, ductility: high, carrier: frame}
    - ColumnEnds: {id: S1, storey: Z, direction: x}
    - Slenderness: {id: P1, storey: Z, direction: x}
  given: {strongColumns x: true, S1.bothStrong Z x: false, alpha_i Z x: 0.8, alpha_least: 0.7}
  derives: {S1.kM Z x: 1}
