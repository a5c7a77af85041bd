- case: a beam this way
  facts:
    - FloorShape: {storey: Z, thickestSlab: 160}
    - ColumnSide: {id: S1, storey: Z, direction: x}
    - BeamEnd: {id: K1, storey: Z, direction: x, support: {id: S1}}
  given: {toppedFloors: true}
  findings:
    - {status: pass}

- case: only the other way
  facts:
    - FloorShape: {storey: Z, thickestSlab: 160}
    - ColumnSide: {id: S1, storey: Z, direction: x}
    - BeamEnd: {id: K1, storey: Z, direction: y, support: {id: S1}}
  given: {toppedFloors: true}
  findings:
    - {status: fail}
