- case: on the limit
  facts:
    - Project: {infillJoints: attached}
    - Given: {kind: components, id: C, storey: Z, values: {height: 2}}
    - FloorMotion: {id: C, storey: Z, direction: x}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {components: true, delta Z x: 0.06, driftLimit x: 0.008, lambda x: 0.4}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Project: {infillJoints: attached}
    - Given: {kind: components, id: C, storey: Z, values: {height: 2}}
    - FloorMotion: {id: C, storey: Z, direction: x}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {components: true, delta Z x: 0.061, driftLimit x: 0.008, lambda x: 0.4}
  findings:
    - {status: fail}

- case: joints not given
  facts:
    - Project: {}
    - Given: {kind: components, id: C, storey: Z, values: {height: 2}}
    - FloorMotion: {id: C, storey: Z, direction: x}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {components: true, delta Z x: 0.06, driftLimit x: 0.008, lambda x: 0.4}
  findings:
    - {status: missing-data}
