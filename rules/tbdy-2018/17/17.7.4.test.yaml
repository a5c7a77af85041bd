- case: a column
  uses: [TS500-6.2.5]
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, width: 400, depth: 400, steel: 2000, outerSteel: 1500, cover: 50, fck: 30, fyk: 460}
  derives: {S.Nbr Z x: 1344, S.Mbr Z x: 230.53}
