- case: on the limit
  uses: [7.6.3.2]
  facts:
    - Wall: {id: P1, storey: Z, verticalRatio: 0.0025, horizontalRatio: 0.0025, verticalSpacing: 250, horizontalSpacing: 200}
  given: {thinWalls: false}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [7.6.3.2]
  facts:
    - Wall: {id: P1, storey: Z, verticalRatio: 0.0024, horizontalRatio: 0.0024, verticalSpacing: 250, horizontalSpacing: 260}
  given: {thinWalls: false}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: a building of walls
  uses: [7.6.3.2]
  facts:
    - Wall: {id: P1, storey: Z, verticalRatio: 0.0025, horizontalRatio: 0.0025, verticalSpacing: 250, horizontalSpacing: 200}
  given: {thinWalls: true}
  findings:
    - {status: pass, limit: 0.002}
    - {status: pass, limit: 0.002}
    - {status: pass, limit: 300}
