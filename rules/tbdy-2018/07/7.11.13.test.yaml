- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, extent: 1000, thickness: 250, force: 1400, outerPerimeter: 10000, effectiveDepth: 200, fck: 36}
  given: {S1.reinforced Z: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, extent: 2000, thickness: 250, force: 700, outerPerimeter: 10000, effectiveDepth: 200, fck: 36}
  given: {S1.reinforced Z: true}
  findings:
    - {status: pass, ratio: 0.5}
    - {status: pass, ratio: 0.5}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - Punching: {id: S1, storey: Z, extent: 990, thickness: 250, force: 1410, outerPerimeter: 10000, effectiveDepth: 200, fck: 36}
  given: {S1.reinforced Z: true}
  findings:
    - {status: fail}
    - {status: fail}
