- case: on the limit
  facts:
    - ColumnEnds: {id: S1, storey: Z, direction: x}
  given: {strongColumns x: true, alpha_i Z x: 0.7, alpha_i K1 x: 1, alpha_least: 0.7}
  derives: {redesign: false}

- case: beyond the limit
  facts:
    - ColumnEnds: {id: S1, storey: Z, direction: x}
  given: {strongColumns x: true, alpha_i Z x: 0.7, alpha_i K1 x: 0.69, alpha_least: 0.7}
  derives: {redesign: true}

- case: the second analysis
  uses: [4.3.2.1]
  facts:
    - ColumnEnds: {id: S1, storey: Z, direction: x}
    - Redesign: {direction: x, system: A15}
    - Project: {}
    - Direction: {direction: x, system: A15}
  given: {strongColumns x: true, alpha_i Z x: 0.7, alpha_i K1 x: 1, alpha_least: 0.7}
  derives: {system x: text A22}
