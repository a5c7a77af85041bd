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

- case: Tables 6.1 and 6.2, as 12 kN times Be / Re
  facts:
    - Given: {kind: components, id: C, storey: Z, values: {kind: $kind, mass: 2}}
    - FloorMotion: {id: C, storey: Z, direction: x}
  given: {C.Aie Z x: 6, components: true}
  derives: {C.Fie0 Z x: $F}
  table:
    - [kind, F]
    - [masonry-partition, 8]
    - [partition, 4.8]
    - [cantilever, 12]
    - [braced-cantilever, 4.8]
    - [outer-wall, 4.8]
    - [cladding, 8]
    - [roof-structure, 8.5714]
    - [ceiling, 4.8]
    - [cabinet, 4.8]
    - [access-floor, 8]
    - [sign, 12]
    - [rigid-part, 4.8]
    - [flexible-part, 12]
    - [air-handling, 5]
    - [heater, 4.8]
    - [machine, 4.8]
    - [lift, 4.8]
    - [generator, 4.8]
    - [control-panel, 5]
    - [computer, 4.8]
    - [stack, 10]
    - [braced-stack, 4.8]
    - [lighting, 8]
    - [equipment, 8]
    - [vibration-isolated, 12]
    - [internally-isolated, 15]
    - [hung-isolated, 12]
    - [brittle-pipe, 10]
    - [welded-duct, 3.3333]
    - [jointed-duct, 5]
    - [brittle-duct, 10]
    - [conduit, 4.8]
    - [hung-tray, 5]
