- case: on the limit
  facts:
    - WallHeight: {id: P1, storey: Z, totalHeight: 39, baseLength: 4, foot: 6}
    - Wall: {id: P1, storey: Z, length: 4000, thickness: 300, zoneLength: 800}
  given: {ductileWalls: true}
  derives: {P1.Hcr Z: 6.5}
  findings:
    - {status: pass, ratio: 1}

- case: too short, higher up
  facts:
    - WallHeight: {id: P1, storey: Z, totalHeight: 39, baseLength: 4, foot: 9}
    - Wall: {id: P1, storey: Z, length: 4000, thickness: 300, zoneLength: 390}
  given: {ductileWalls: true}
  findings:
    - {status: fail, limit: 400}

- case: the longest critical height, and a wall just slender
  facts:
    - WallHeight: {id: P1, storey: Z, totalHeight: $Hw, baseLength: 4, foot: 6}
    - Wall: {id: P1, storey: Z, length: 4000, thickness: 300, zoneLength: 800}
  given: {ductileWalls: true}
  derives: {P1.Hcr Z: $Hcr, P1.slender Z: true}
  table:
    - [Hw, Hcr]
    - [60, 8]
    - [8.2, 4]
