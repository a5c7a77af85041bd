- case: on the limits of size and spacing
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Notes: {foundationHoops: 300}
    - Wall: {id: P1, storey: Z, onFoundation: true, thickness: 300, fck: 30, fyk: 420, zoneBar: 20, hoopDiameter: 8, hoopSpacing: 100, legsAcross: 6, legsAlong: 2, coreLength: 750, coreWidth: 200}
  given: {P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, demand: 301.59, limit: 267.86}
    - {status: pass, demand: 100.53, limit: 71.429}

- case: on the limits of steel
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Notes: {foundationHoops: 400}
    - Wall: {id: P1, storey: Z, onFoundation: true, thickness: 300, fck: 63.33, fyk: 420, zoneBar: 20, hoopDiameter: 10, hoopSpacing: 50, legsAcross: 6, legsAlong: 2, coreLength: 1250, coreWidth: 250}
  given: {P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, message: across, ratio: 1}
    - {status: pass, message: Least hoop spacing, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Notes: {foundationHoops: 250}
    - Wall: {id: P1, storey: Z, onFoundation: true, thickness: 300, fck: 30, fyk: 420, zoneBar: 20, hoopDiameter: 6, hoopSpacing: 110, legsAcross: 6, legsAlong: 2, coreLength: 750, coreWidth: 200}
  given: {P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: outside the critical height, within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Notes: {foundationHoops: 300}
    - Wall: {id: P1, storey: Z, onFoundation: true, thickness: 300, fck: 30, fyk: 420, zoneBar: 20, hoopDiameter: 8, hoopSpacing: 100, legsAcross: 6, legsAlong: 2, coreLength: 750, coreWidth: 200}
  given: {P1.slender Z: true, P1.critical Z: false}
  findings:
    - {status: pass, ratio: 0.5}

- case: outside it, on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Notes: {foundationHoops: 300}
    - Wall: {id: P1, storey: Z, onFoundation: true, thickness: 300, fck: 30, fyk: 420, zoneBar: 20, hoopDiameter: 8, hoopSpacing: 200, legsAcross: 6, legsAlong: 2, coreLength: 750, coreWidth: 200}
  given: {P1.slender Z: true, P1.critical Z: false}
  findings:
    - {status: pass, rule: outside, ratio: 1}

- case: outside it, beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Notes: {foundationHoops: 300}
    - Wall: {id: P1, storey: Z, onFoundation: true, thickness: 300, fck: 30, fyk: 420, zoneBar: 20, hoopDiameter: 8, hoopSpacing: 210, legsAcross: 6, legsAlong: 2, coreLength: 750, coreWidth: 200}
  given: {P1.slender Z: true, P1.critical Z: false}
  findings:
    - {status: fail}

- case: each term of the spacing governs in turn
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4, 7.3.4.1]
  facts:
    - Notes: {foundationHoops: 300}
    - Wall: {id: P1, storey: Z, onFoundation: false, thickness: 600, fck: 30, fyk: 420, zoneBar: $bar, hoopDiameter: 8, hoopSpacing: 100, legsAcross: 6, legsAlong: 2, coreLength: 750, coreWidth: 200}
  given: {P1.slender Z: true, P1.critical Z: true}
  findings:
    - {status: pass, demand: 100, limit: $s}
  table:
    - [bar, s]
    - [20, 120]
    - [28, 150]
