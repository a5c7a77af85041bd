- case: on the limit
  uses: [TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 600}
    - Wall: {id: P1, storey: Z, onFoundation: true, length: 4000, thickness: 300, zoneSteel: 2400, hoopDiameter: 8, hoopSpacing: 100, legsAcross: 5, legsAlong: 3, coreLength: 800, coreWidth: 240}
  given: {ductileWalls: true, P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 590}
    - Wall: {id: P1, storey: Z, onFoundation: true, length: 4000, thickness: 300, zoneSteel: 2390, hoopDiameter: 7, hoopSpacing: 110, legsAcross: 5, legsAlong: 3, coreLength: 800, coreWidth: 240}
  given: {ductileWalls: true, P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: above the critical height
  uses: [TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 600}
    - Wall: {id: P1, storey: Z, onFoundation: true, length: 4000, thickness: 300, zoneSteel: 1200, hoopDiameter: 8, hoopSpacing: 200, legsAcross: 5, legsAlong: 3, coreLength: 800, coreWidth: 240}
  given: {ductileWalls: true, P1.slender Z: true, P1.critical Z: false}
  findings:
    - {status: pass, demand: 1200, ratio: 1}
    - {status: pass, demand: 200, ratio: 1}

- case: a short wall above the critical height
  uses: [TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 600}
    - Wall: {id: P1, storey: Z, onFoundation: false, length: 2000, thickness: 300, zoneSteel: 2400, hoopDiameter: 8, hoopSpacing: 100, legsAcross: 5, legsAlong: 3, coreLength: 800, coreWidth: 240}
  given: {ductileWalls: true, P1.slender Z: true, P1.critical Z: false}
  findings:
    - {status: pass, limit: 615.75}
    - {status: pass, demand: 100, limit: 200}

- case: close hoops in a thin wall
  uses: [TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 600}
    - Wall: {id: P1, storey: Z, onFoundation: false, length: 4000, thickness: 180, zoneSteel: 2400, hoopDiameter: 8, hoopSpacing: 50, legsAcross: 5, legsAlong: 3, coreLength: 800, coreWidth: 240}
  given: {ductileWalls: true, P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, demand: 50, limit: 90}
    - {status: pass, demand: 50, limit: 50}
