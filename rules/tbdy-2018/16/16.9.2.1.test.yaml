- case: untested
  facts:
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K}}
    - Given: {kind: pileTypes, id: K, values: {shaft: 1200, tip: 600}}
  given: {loadTested: false}
  derives: {T.Qtv: 1100, T.Qtv_up: 750}

- case: tested
  facts:
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K}}
    - Given: {kind: pileTypes, id: K, values: {shaft: 1200, tip: 600}}
  given: {loadTested: true}
  derives: {T.Qtv: 1323.1, T.Qtv_up: 857.14}
