- case: on the least steel
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Wall: {id: P1, storey: Z, zoneSteel: 2400, zoneBars: 4, zoneLength: 800, length: 4000, thickness: 300}
  given: {P1.slender Z: true, P1.critical Z: true, P1.Hcr Z: 4}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, demand: 0.01}

- case: below it
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Wall: {id: P1, storey: Z, zoneSteel: 2390, zoneBars: 3, zoneLength: 800, length: 4000, thickness: 300}
  given: {P1.slender Z: true, P1.critical Z: true, P1.Hcr Z: 4}
  findings:
    - {status: fail}
    - {status: fail}

- case: on the greatest steel
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Wall: {id: P1, storey: Z, zoneSteel: 7200, zoneBars: 12, zoneLength: 800, length: 4000, thickness: 300}
  given: {P1.slender Z: true, P1.critical Z: true, P1.Hcr Z: 4}
  findings:
    - {status: pass, ratio: 1}

- case: above it
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Wall: {id: P1, storey: Z, zoneSteel: 7210, zoneBars: 4, zoneLength: 800, length: 4000, thickness: 300}
  given: {P1.slender Z: true, P1.critical Z: true, P1.Hcr Z: 4}
  findings:
    - {status: fail}

- case: a small wall needs four bars of 14 mm
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Wall: {id: P1, storey: Z, zoneSteel: 600, zoneBars: 4, zoneLength: 800, length: 1500, thickness: 300}
  given: {P1.slender Z: true, P1.critical Z: false, P1.Hcr Z: 4}
  findings:
    - {status: fail, limit: 615.75}

- case: a sudden drop above the critical height
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Wall: {id: P1, storey: Z, zoneSteel: 1300, zoneBars: 4, zoneLength: 800, length: 4000, thickness: 300}
    - WallHeight: {id: P1, storey: Z, foot: 6, storeyHeight: 3}
  given: {P1.slender Z: true, P1.critical Z: false, P1.Hcr Z: 4}
  findings:
    - {status: warning, limit: 2000}

- case: a step
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Wall: {id: P1, storey: Z, zoneSteel: 1600, zoneBars: 4, zoneLength: 800, length: 4000, thickness: 300}
    - WallHeight: {id: P1, storey: Z, foot: 9, storeyHeight: 3}
  given: {P1.slender Z: true, P1.critical Z: false, P1.Hcr Z: 4}
  findings:
    - {status: info, ratio: 1}

- case: the third storey over the critical height has no transition
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Wall: {id: P1, storey: K5, zoneSteel: 1200, zoneBars: 4, zoneLength: 400, length: 4000, thickness: 300}
    - WallHeight: {id: P1, storey: K5, foot: 12, storeyHeight: 3}
  given: {P1.slender K5: true, P1.critical K5: false, P1.Hcr K5: 6}
  findings:
    - {status: pass, limit: 1200}
