- case: the right row
  facts:
    - Project: {connections: MAB3}
    - Given: {kind: building, values: {splices: 0}}
    - Material: {id: K}
    - StructuralSystem: {direction: x, code: B11, material: precast}
    - Given: {kind: connections, id: J, values: {type: MAB4}}
    - BeamEnd: {id: K1, storey: Z, direction: x, connection: J}
  given: {precast: true, R x: 5, D x: 2.5}
  derives: {MAB4: true, MAB: true, MFB1: false, pinnedBeams: false, spliced: false}
  findings:
    - {status: pass}

- case: the row of wet joints
  facts:
    - Project: {connections: MAB1}
    - Given: {kind: building, values: {splices: 0}}
    - Material: {id: K}
    - StructuralSystem: {direction: x, code: B11, material: precast}
    - Given: {kind: connections, id: J, values: {type: MAB4}}
    - BeamEnd: {id: K1, storey: Z, direction: x, connection: J}
  given: {precast: true, R x: 5, D x: 2.5}
  findings:
    - {status: fail}

- case: a beam with no connection
  facts:
    - Project: {connections: MAB3}
    - Given: {kind: building, values: {splices: 0}}
    - Material: {id: K}
    - StructuralSystem: {direction: x, code: B11, material: precast}
    - Given: {kind: connections, id: J, values: {type: MAB4}}
    - BeamEnd: {id: K1, storey: Z, direction: x, pinned: true, roof: true}
  given: {precast: true, R x: 5, D x: 2.5}
  derives: {roofPinned: true}
  findings:
    - {status: missing-data}
