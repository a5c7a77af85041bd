- case: the floor governs
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {mass: 2}}
    - FloorMotion: {id: C, storey: Z, direction: x}
  given: {components: true, I: 1.5, DD2.SDS: 1, g: 9.81, C.Fie0 Z x: 5}
  derives: {C.Fie Z x: 8.829}

- case: the load governs
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {mass: 2}}
    - FloorMotion: {id: C, storey: Z, direction: x}
  given: {components: true, I: 1.5, DD2.SDS: 1, g: 9.81, C.Fie0 Z x: 10}
  derives: {C.Fie Z x: 10}
