- case: on the limit
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {height: 2, travel: 20}}
    - FloorMotion: {id: C, storey: Z, direction: x}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {components: true, delta Z x: 0.03}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {height: 2, travel: 19}}
    - FloorMotion: {id: C, storey: Z, direction: x}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {components: true, delta Z x: 0.03}
  findings:
    - {status: fail}
