- case: in the critical height
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, baseMoment: 5000, topMoment: 500}
    - WallHeight: {id: P1, storey: Z, foot: 3, totalHeight: 18}
    - Slenderness: {id: P1, storey: Z, direction: y}
  given: {highDuctilityWalls: true, P1.slender Z: true, P1.critical Z: true, P1.Hcr Z: 4}
  derives: {P1.Mleast Z x: 5000, P1.Mleast Z y: 0}

- case: above it
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, baseMoment: 5000, topMoment: 500}
    - WallHeight: {id: P1, storey: Z, foot: 12, totalHeight: 18}
    - Slenderness: {id: P1, storey: Z, direction: y}
  given: {highDuctilityWalls: true, P1.slender Z: true, P1.critical Z: false, P1.Hcr Z: 4}
  derives: {P1.Mleast Z x: 3000}

- case: squat
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, baseMoment: 5000, topMoment: 500}
    - WallHeight: {id: P1, storey: Z, foot: 3, totalHeight: 18}
    - Slenderness: {id: P1, storey: Z, direction: y}
  given: {highDuctilityWalls: true, P1.slender Z: false, P1.critical Z: true, P1.Hcr Z: 4}
  derives: {P1.Mleast Z x: 0}
