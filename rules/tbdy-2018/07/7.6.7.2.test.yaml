- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.7]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, area: 900000, verticalSteel: 4600, fck: 25, fyk: 420}
  given: {P1.Ve Z x: 1000}
  findings:
    - {status: pass, limit: 2730}
    - {status: pass, limit: 4500}

- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.7]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, area: 900000, verticalSteel: 4600, fck: 25, fyk: 420}
  given: {P1.Ve Z x: 2730}
  findings:
    - {status: pass, ratio: 1}

- case: on the ceiling of a high grade
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.7]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, area: 900000, verticalSteel: 4600, fck: 40, fyk: 420}
  given: {P1.Ve Z x: 5850}
  findings:
    - {status: fail}
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.7]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, area: 900000, verticalSteel: 4600, fck: 25, fyk: 420}
  given: {P1.Ve Z x: 4510}
  findings:
    - {status: fail}
    - {status: fail}

- case: steel over 500 MPa counts as 500
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.7]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, area: 900000, verticalSteel: 4600, fck: 25, fyk: 600}
  given: {P1.Ve Z x: 1000}
  findings:
    - {status: pass, limit: 3050}
