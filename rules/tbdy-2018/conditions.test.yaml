- case: a mixed concrete building with a basement
  facts:
    - Project: {method: modal, soil: ZC, basements: 1, neighboursGiven: true}
    - StructuralSystem: {direction: x, material: concrete, ductility: mixed, carrier: dual}
    - StructuralSystem: {direction: y, material: concrete, ductility: mixed, carrier: dual}
    - Storey: {storey: Z, parts: 1}
    - VerticalMember: {id: P1, storey: Z, wall: true}
  given: {irregularFloors: false, P1.needsShells Z: false}
  derives: {concrete: true, steel: false, basement: true, neighbours: false, highDuctilityFrames: false, limitedDuctilityFrames: true, highDuctilityWalls: true, shellWalls: false, flexibleFloors: false, siteSpectrum: false}

- case: flexible floors asked for, and a wall too long for a bar
  facts:
    - Project: {method: time-history, diaphragm: flexible}
    - Storey: {storey: Z}
    - VerticalMember: {id: P1, storey: Z, wall: true}
  given: {irregularFloors: false, P1.needsShells Z: true}
  derives: {shellWalls: true, flexibleFloors: true, timeHistory: true, records: true}
