- case: by Eq. 7.16
  facts:
    - WallPlane: {id: P1, storey: K1, direction: x, shear: 400, quakeShear: 380, amplifiedQuake: 950, baseStrength: 6000, baseMoment: 5000, base: {id: P1, storey: Z, direction: x}}
    - WallHeight: {id: P1, storey: K1, foot: 3}
    - StructuralSystem: {direction: x, carrier: dual}
  given: {highDuctilityWalls: true, P1.slender K1: true, P1.coupledPier K1: false, P1.Vp Z x: 1000}
  derives: {P1.Ve K1 x: 900}

- case: walls alone
  facts:
    - WallPlane: {id: P1, storey: K1, direction: x, shear: 400, quakeShear: 380, amplifiedQuake: 950, baseStrength: 6000, baseMoment: 5000, base: {id: P1, storey: Z, direction: x}}
    - WallHeight: {id: P1, storey: K1, foot: 3}
    - StructuralSystem: {direction: x, carrier: wall}
  given: {highDuctilityWalls: true, P1.slender K1: true, P1.coupledPier K1: false, P1.Vp Z x: 1000}
  derives: {P1.Ve K1 x: 600}

- case: the amplified shear is less
  facts:
    - WallPlane: {id: P1, storey: K1, direction: x, shear: 400, quakeShear: 380, amplifiedQuake: 950, baseStrength: 15000, baseMoment: 5000, base: {id: P1, storey: Z, direction: x}}
    - WallHeight: {id: P1, storey: K1, foot: 3}
    - StructuralSystem: {direction: x, carrier: dual}
  given: {highDuctilityWalls: true, P1.slender K1: true, P1.coupledPier K1: false, P1.Vp Z x: 1000}
  derives: {P1.Ve K1 x: 1160}

- case: the same in a coupled wall
  facts:
    - WallPlane: {id: P1, storey: K1, direction: x, shear: 400, quakeShear: 380, amplifiedQuake: 950, baseStrength: 15000, baseMoment: 5000, base: {id: P1, storey: Z, direction: x}}
    - WallHeight: {id: P1, storey: K1, foot: 3}
    - StructuralSystem: {direction: x, carrier: dual}
  given: {highDuctilityWalls: true, P1.slender K1: true, P1.coupledPier K1: true, P1.Vp Z x: 1000}
  derives: {P1.Ve K1 x: 1350}

- case: half of the base's
  facts:
    - WallPlane: {id: P1, storey: K1, direction: x, shear: 400, quakeShear: 380, amplifiedQuake: 950, baseStrength: 6000, baseMoment: 5000, base: {id: P1, storey: Z, direction: x}}
    - WallHeight: {id: P1, storey: K1, foot: 3}
    - StructuralSystem: {direction: x, carrier: dual}
  given: {highDuctilityWalls: true, P1.slender K1: true, P1.coupledPier K1: false, P1.Vp Z x: 2000}
  derives: {P1.Ve K1 x: 1000}

- case: squat
  facts:
    - WallPlane: {id: P1, storey: K1, direction: x, shear: 400, quakeShear: 380, amplifiedQuake: 950, baseStrength: 6000, baseMoment: 5000, base: {id: P1, storey: Z, direction: x}}
    - WallHeight: {id: P1, storey: K1, foot: 3}
    - StructuralSystem: {direction: x, carrier: dual}
  given: {highDuctilityWalls: true, P1.slender K1: false, P1.coupledPier K1: false, P1.Vp Z x: 1000}
  derives: {P1.Ve K1 x: 400}

- case: a basement wall
  facts:
    - WallPlane: {id: P1, storey: B, direction: x, shear: 400, quakeShear: 380, amplifiedQuake: 570}
    - Wall: {id: P1, storey: B, basementWall: true}
  given: {highDuctilityWalls: true, P1.slender B: false}
  derives: {P1.Ve B x: 590}

- case: half the base shear governs
  facts:
    - WallPlane: {id: P1, storey: K1, direction: x, shear: 400, quakeShear: 380, amplifiedQuake: 950, baseStrength: 6000, baseMoment: 5000, base: {id: P1, storey: Z, direction: x}}
    - WallHeight: {id: P1, storey: K1, foot: 3}
    - StructuralSystem: {direction: x, carrier: dual}
  given: {highDuctilityWalls: true, P1.slender K1: true, P1.coupledPier K1: false, P1.Vp Z x: 2400, P1.Vp_exact Z x: 2200, kp_least: 1.15}
  derives: {P1.Ve K1 x: 1200, P1.Ve_exact K1 x: 1100}
