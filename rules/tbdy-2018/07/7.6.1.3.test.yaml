- case: on the limits
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, height: 4, elevation: 4, grossArea: 500}
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, fck: 25}
    - Wall: {id: P1, storey: Z, thickness: 200}
  given: {z0: 0, Vt x: 583}
  derives: {thinWalls: true}
  findings:
    - {status: pass, ratio: 1}

- case: thicker
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, height: 4, elevation: 4, grossArea: 500}
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, fck: 25}
    - Wall: {id: P1, storey: Z, thickness: 250}
  given: {z0: 0, Vt x: 583}
  findings:
    - {status: pass, ratio: 0.8}

- case: too thin
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, height: 4, elevation: 4, grossArea: 500}
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, fck: 25}
    - Wall: {id: P1, storey: Z, thickness: 190}
  given: {z0: 0, Vt x: 583}
  findings:
    - {status: fail}

- case: too much shear
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, height: 4, elevation: 4, grossArea: 500}
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, fck: 25}
    - Wall: {id: P1, storey: Z, thickness: 200}
  given: {z0: 0, Vt x: 584}
  derives: {thinWalls: false}

- case: too little wall
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, height: 4, elevation: 4, grossArea: 501}
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, fck: 25}
    - Wall: {id: P1, storey: Z, thickness: 200}
  given: {z0: 0, Vt x: 583}
  derives: {thinWalls: false}

- case: frames the other way
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, height: 4, elevation: 4, grossArea: 500}
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, fck: 25}
    - Wall: {id: P1, storey: Z, thickness: 200}
    - StructuralSystem: {direction: y, carrier: dual}
  given: {z0: 0, Vt x: 583}
  derives: {thinWalls: false}

- case: a twentieth of a tall storey
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - StructuralSystem: {direction: x, carrier: wall}
    - Storey: {storey: Z, height: 5, elevation: 5, grossArea: 500}
    - WallPlane: {id: P1, storey: Z, direction: x, area: 1000000, fck: 25}
    - Wall: {id: P1, storey: Z, thickness: 250}
  given: {z0: 0, Vt x: 583}
  findings:
    - {status: pass, limit: 250}
