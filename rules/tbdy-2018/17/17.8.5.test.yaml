- case: on the limit
  uses: [17.7.1, TS500-6.2.5]
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true, flanged: true, endSteel: 4000, depth: 3000, cover: 250, fyk: 460}
  given: {byHand: true, P.Md_s Z x: 4000}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [17.7.1, TS500-6.2.5]
  facts:
    - HandMember: {id: P, storey: Z, direction: x, wall: true, flanged: true, endSteel: 3900, depth: 3000, cover: 250, fyk: 460}
  given: {byHand: true, P.Md_s Z x: 4000}
  findings:
    - {status: fail}
