- case: constant
  facts:
    - HandMember: {id: S1, storey: Z, direction: x, continues: true, above: {id: S1, storey: K1, direction: x}, depth: 500, area: 250000}
    - HandMember: {id: S1, storey: K1, direction: x, depth: 500, area: 250000}
    - BeamEnd: {id: K1, storey: Z, direction: x, support: {id: S1}, width: 300, depth: 500}
    - BeamEnd: {id: K1, storey: K1, direction: x, support: {id: S1}, width: 300, depth: 500}
  given: {byHand: true}
  findings:
    - {status: pass}
    - {status: pass}
    - {status: pass}

- case: changed
  facts:
    - HandMember: {id: S1, storey: Z, direction: x, continues: true, above: {id: S1, storey: K1, direction: x}, depth: 500, area: 250000}
    - HandMember: {id: S1, storey: K1, direction: x, depth: 450, area: 250000}
    - BeamEnd: {id: K1, storey: Z, direction: x, support: {id: S1}, width: 300, depth: 500}
    - BeamEnd: {id: K1, storey: K1, direction: x, support: {id: S1}, width: 300, depth: 600}
  given: {byHand: true}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
