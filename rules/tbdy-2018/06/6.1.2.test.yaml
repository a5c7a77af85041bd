- case: on the limit
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {horizontal: 4}}
    - FloorMotion: {id: C, storey: Z, direction: x}
  given: {components: true, C.Fie Z x: 4}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {horizontal: 3.9}}
    - FloorMotion: {id: C, storey: Z, direction: x}
  given: {components: true, C.Fie Z x: 4}
  findings:
    - {status: fail}

- case: no strength given
  facts:
    - Given: {kind: components, id: C, storey: Z}
    - FloorMotion: {id: C, storey: Z, direction: x}
  given: {components: true, C.Fie Z x: 4}
  findings:
    - {status: missing-data}
