- case: "wall thesis, example 2a: too thin"
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 3.84}
    - Material: {id: P, kind: wall, fck: 20}
    - Wall: {id: P1, storey: Z, thickness: 200, storeyHeight: 3000}
  given: {ductileWalls: true, Vt x: 3987.3, P1.slender Z: true, P1.critical Z: true}
  derives: {wallAspect: 7}
  findings:
    - {status: fail, limit: 250}

- case: "wall thesis, example 2b: too thin"
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 3.12}
    - Material: {id: P, kind: wall, fck: 20}
    - Wall: {id: P1, storey: Z, thickness: 200, storeyHeight: 3000}
  given: {ductileWalls: true, Vt x: 1993.6, P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: fail, limit: 250}

- case: "wall thesis, examples 2c and 2d: on the limit"
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 3.84}
    - Material: {id: P, kind: wall, fck: 20}
    - Wall: {id: P1, storey: Z, thickness: 250, storeyHeight: 3000}
  given: {ductileWalls: true, Vt x: 3987.3, P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, ratio: 1}

- case: above the critical height
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 3.84}
    - Material: {id: P, kind: wall, fck: 20}
    - Wall: {id: P1, storey: Z, thickness: 200, storeyHeight: 3000}
  given: {ductileWalls: true, Vt x: 3987.3, P1.slender Z: true, P1.critical Z: false}
  findings:
    - {status: pass, ratio: 1}

- case: many walls, lightly loaded
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 8}
    - Material: {id: P, kind: wall, fck: 20}
    - Wall: {id: P1, storey: Z, thickness: 200, storeyHeight: 3000}
  given: {ductileWalls: true, Vt x: 3987.3, P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, limit: 150}

- case: a long column
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 3.84}
    - Wall: {id: P1, storey: Z, thickness: 200, storeyHeight: 3000}
  given: {ductileWalls: true, Vt x: 3987.3, P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: fail, limit: 250}

- case: thin walls, just allowed
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 6.5}
    - Material: {id: P, kind: wall, fck: 20}
    - Wall: {id: P1, storey: Z, thickness: 200, storeyHeight: 3000}
  given: {ductileWalls: true, Vt x: 3300, P1.slender Z: true, P1.critical Z: true}
  derives: {thinWalls: true}
  findings:
    - {status: pass, limit: 150}

- case: thin walls, just refused
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 6.5}
    - Material: {id: P, kind: wall, fck: 20}
    - Wall: {id: P1, storey: Z, thickness: 200, storeyHeight: 3000}
  given: {ductileWalls: true, Vt x: 3450, P1.slender Z: true, P1.critical Z: true}
  derives: {thinWalls: false}

- case: each least thickness
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 3.84}
    - Material: {id: P, kind: wall, fck: 20}
    - Wall: {id: P1, storey: Z, thickness: 300, storeyHeight: $h}
  given: {ductileWalls: true, Vt x: 3987.3, P1.slender Z: true, P1.critical Z: $critical}
  findings:
    - {status: pass, limit: $b}
  table:
    - [h, critical, b]
    - [2100, true, 200]
    - [3600, false, 240]

- case: thin walls in a tall storey
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, grossArea: 3200}
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 6.5}
    - Material: {id: P, kind: wall, fck: 20}
    - Wall: {id: P1, storey: Z, thickness: 200, storeyHeight: 4000}
  given: {ductileWalls: true, Vt x: 3300, P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, limit: 200}
