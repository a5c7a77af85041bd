- case: a column
  uses: [TS500-6.2.5]
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, area: 160000, steel: 2000, fck: 30, fyk: 460}
  derives: {S.N0r Z x: 3486, S.Ntr Z x: 800}
