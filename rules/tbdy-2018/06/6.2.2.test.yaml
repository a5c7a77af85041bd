- case: equivalent loads
  facts:
    - Given: {kind: components, id: C, storey: Z}
    - FloorMotion: {id: C, storey: Z, direction: x, displacement: 0.01, acceleration: 1.4}
  given: {components: true, R x: 6, I: 1.2, Tp x: 0.5, modal: false, timeHistory: false}
  derives: {C.Aie Z x: 7.8957}

- case: modes
  facts:
    - Given: {kind: components, id: C, storey: Z}
    - FloorMotion: {id: C, storey: Z, direction: x, displacement: 0.01, acceleration: 1.4}
  given: {components: true, R x: 6, I: 1.2, Tp x: 0.5, modal: true, timeHistory: false}
  derives: {C.Aie Z x: 7}

- case: a greater one is given
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {acceleration: 9}}
    - FloorMotion: {id: C, storey: Z, direction: x, displacement: 0.01, acceleration: 1.4}
  given: {components: true, R x: 6, I: 1.2, Tp x: 0.5, modal: false, timeHistory: false}
  derives: {C.Aie Z x: 9}

- case: a time history that gives none
  facts:
    - Given: {kind: components, id: C, storey: Z}
    - FloorMotion: {id: C, storey: Z, direction: x, displacement: 0.01, acceleration: 1.4}
  given: {components: true, R x: 6, I: 1.2, Tp x: 0.5, modal: true, timeHistory: true}
  derives: {C.Aie Z x: missing}
