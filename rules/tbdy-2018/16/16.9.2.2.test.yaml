- case: one in a hundred
  facts:
    - Given: {kind: building, values: {footings: 1}}
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K, pilesX: 10, pilesY: 20}}
    - Given: {kind: pileTypes, id: K, values: {length: 18}}
    - Given: {kind: ground, values: {pileTests: 2}}
  given: {piled: true}
  derives: {loadTested: true, longestPile: 18}

- case: fewer
  facts:
    - Given: {kind: building, values: {footings: 1}}
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K, pilesX: 10, pilesY: 21}}
    - Given: {kind: pileTypes, id: K, values: {length: 18}}
    - Given: {kind: ground, values: {pileTests: 2}}
  given: {piled: true}
  derives: {loadTested: false}
