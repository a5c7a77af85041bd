- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true}
    - WallPlane: {id: P, storey: Z, direction: x, area: 1000000, horizontalRatio: 0.0025, fck: 36, fyk: 460}
  given: {P.Vper Z x: 955}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true}
    - WallPlane: {id: P, storey: Z, direction: x, area: 1000000, horizontalRatio: 0.0025, fck: 36, fyk: 460}
  given: {P.Vper Z x: 970}
  findings:
    - {status: fail}
