- case: on the limit
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, dead: 1000, live: 200}
  given: {S.N0r Z x: 4000, S.Ntr Z x: 1000, S.Nbr Z x: 1500, S.Mbr Z x: 250, S.Md_s Z x: 190}
  findings:
    - {status: pass, ratio: 1}

- case: above the balanced point
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, dead: 2000, live: 480, snow: 100}
  given: {S.N0r Z x: 4000, S.Ntr Z x: 1000, S.Nbr Z x: 1500, S.Mbr Z x: 250, S.Md_s Z x: 190}
  findings:
    - {status: fail, limit: 150}

- case: the greater strength, at each load in turn
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, dead: $G, live: 200, snow: 500}
  given: {S.N0r Z x: 4000, S.Ntr Z x: 1000, S.Nbr Z x: 1500, S.Mbr Z x: 250, S.Md_s Z x: 190}
  derives: {S.Mr_most Z x: $M}
  table:
    - [G, M]
    - [1000, 230]
    - [2000, 220]
