- case: the heavier end
  facts:
    - Given: {kind: tieBeams, id: B, values: {from: T1, to: T2}}
    - Footing: {id: T1, heaviest: 800}
    - Footing: {id: T2, heaviest: 1000}
  given: {DD2.SDS: 1.2}
  derives: {B.Nb: 120}
