- case: on the limit
  facts:
    - Wall: {id: P1, storey: Z, verticalRatio: 0.0025, horizontalRatio: 0.003, verticalSpacing: 250, horizontalSpacing: 200}
  given: {ductileWalls: true, thinWalls: false}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Wall: {id: P1, storey: Z, verticalRatio: 0.0025, horizontalRatio: 0.0015, verticalSpacing: 250, horizontalSpacing: 300}
  given: {ductileWalls: true, thinWalls: false}
  findings:
    - {status: fail}
    - {status: fail}

- case: the same in a lightly loaded building
  facts:
    - Wall: {id: P1, storey: Z, verticalRatio: 0.0025, horizontalRatio: 0.0015, verticalSpacing: 250, horizontalSpacing: 300}
  given: {ductileWalls: true, thinWalls: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
