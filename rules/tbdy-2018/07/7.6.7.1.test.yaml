- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, horizontalRatio: 0.0025, fck: 25, fyk: 420}
  given: {P1.coupledPier Z: false, P1.Ve Z x: 1000, P1.Ve_exact Z x: 1000}
  findings:
    - {status: pass, limit: 1671.4}
    - {status: pass, limit: 4250}

- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, horizontalRatio: 0.0025, fck: 25, fyk: 420}
  given: {P1.coupledPier Z: false, P1.Ve Z x: 1671.3, P1.Ve_exact Z x: 1000}
  findings:
    - {status: pass, ratio: 1}

- case: coupled, on the ceiling
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, horizontalRatio: 0.0025, fck: 25, fyk: 420}
  given: {P1.coupledPier Z: true, P1.Ve Z x: 3250, P1.Ve_exact Z x: 1000}
  findings:
    - {status: fail}
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, horizontalRatio: 0.0025, fck: 25, fyk: 420}
  given: {P1.coupledPier Z: false, P1.Ve Z x: 4300, P1.Ve_exact Z x: 4300}
  findings:
    - {status: fail}
    - {status: fail}
