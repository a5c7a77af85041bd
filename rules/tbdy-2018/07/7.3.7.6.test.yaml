- case: on the limit of compression
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 400, depth: 400, effectiveDepth: 360, area: 160000, fck: 25, leastCompression: 200, shear: 60, quakeShear: 50}
  given: {highDuctilityFrames: true, S1.Ve Z x: 100}
  derives: {S1.Vc_end Z x: 0, S1.Vc Z x: 95.004}

- case: above it
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 400, depth: 400, effectiveDepth: 360, area: 160000, fck: 25, leastCompression: 320, shear: 60, quakeShear: 50}
  given: {highDuctilityFrames: true, S1.Ve Z x: 100}
  derives: {S1.Vc_end Z x: 99.590}

- case: half of the shear is from gravity
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 400, depth: 400, effectiveDepth: 360, area: 160000, fck: 25, leastCompression: 200, shear: 60, quakeShear: 10}
  given: {highDuctilityFrames: true, S1.Ve Z x: 100}
  derives: {S1.Vc_end Z x: 95.004}

- case: round
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 400, depth: 400, effectiveDepth: 360, area: 160000, fck: 25, leastCompression: 200, shear: 60, quakeShear: 50, round: true}
  given: {highDuctilityFrames: true, S1.Ve Z x: 100}
  derives: {S1.d Z x: 320}

- case: just over the limit of compression
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - ColumnSide: {id: S1, storey: Z, direction: x, width: 400, depth: 400, effectiveDepth: 360, area: 160000, fck: 25, leastCompression: 202, shear: 60, quakeShear: 50}
  given: {highDuctilityFrames: true, S1.Ve Z x: 100}
  derives: {S1.lightlyLoaded Z x: false}
