- case: on the limit, one column being weak at its foot
  facts:
    - StoreyDirection: {storey: K1, direction: x}
    - ColumnEnds: {id: S1, storey: K1, direction: x, shear: 70, loadRatio: 0.2}
    - ColumnEnds: {id: S2, storey: K1, direction: x, shear: 30, loadRatio: 0.2, onColumn: true, below: {id: S2, storey: Z, direction: x}}
  given: {strongColumns x: true, S1.strong K1 x: true, S2.strong K1 x: true, S2.strong Z x: false}
  derives: {lowestAlpha x: 0.7}
  findings:
    - {status: pass, ratio: 1}

- case: a lightly loaded column counts
  facts:
    - StoreyDirection: {storey: K1, direction: x}
    - ColumnEnds: {id: S1, storey: K1, direction: x, shear: 70, loadRatio: 0.2}
    - ColumnEnds: {id: S2, storey: K1, direction: x, shear: 30, loadRatio: 0.1, onColumn: true, below: {id: S2, storey: Z, direction: x}}
  given: {strongColumns x: true, S1.strong K1 x: true, S2.strong K1 x: true, S2.strong Z x: false}
  findings:
    - {status: pass, demand: 1}

- case: beyond the limit
  facts:
    - StoreyDirection: {storey: K1, direction: x}
    - ColumnEnds: {id: S1, storey: K1, direction: x, shear: 70, loadRatio: 0.2}
    - ColumnEnds: {id: S2, storey: K1, direction: x, shear: 31, loadRatio: 0.2, onColumn: true, below: {id: S2, storey: Z, direction: x}}
  given: {strongColumns x: true, S1.strong K1 x: true, S2.strong K1 x: true, S2.strong Z x: false}
  findings:
    - {status: fail, demand: 0.69307}

- case: the weak column is just too loaded to count
  facts:
    - StoreyDirection: {storey: K1, direction: x}
    - ColumnEnds: {id: S1, storey: K1, direction: x, shear: 70, loadRatio: 0.2}
    - ColumnEnds: {id: S2, storey: K1, direction: x, shear: 30, loadRatio: 0.105, onColumn: true, below: {id: S2, storey: Z, direction: x}}
  given: {strongColumns x: true, S1.strong K1 x: true, S2.strong K1 x: true, S2.strong Z x: false}
  derives: {S2.Vis K1 x: 0}
