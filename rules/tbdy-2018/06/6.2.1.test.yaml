- case: cladding
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {kind: cladding, mass: 2}}
    - FloorMotion: {id: C, storey: Z, direction: x}
  given: {C.Aie Z x: 6, components: true}
  derives: {C.Fie0 Z x: 8}

- case: a welded duct
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {kind: welded-duct, mass: 2}}
    - FloorMotion: {id: C, storey: Z, direction: x}
  given: {C.Aie Z x: 6, components: true}
  derives: {C.Fie0 Z x: 3.3333}
