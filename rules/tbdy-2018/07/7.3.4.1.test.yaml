- case: on the limits of length and spacing, with enough steel
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, onFoundation: true, shortSide: 400, longSide: 400, grossArea: 160000, coreArea: 122500, clearHeight: 2500, fck: 30, fyk: 420, compression: 1000, barDiameter: 16, hoopDiameter: 10, endLength: 600, endSpacing: 96}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: true}
  derives: {S1.ash Z x: 2.2303}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, demand: 235.62, limit: 214.11}
    - {status: pass, demand: 170, limit: 250}

- case: on the other limits
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 500}
    - Column: {id: S1, storey: Z, onFoundation: true, shortSide: 400, longSide: 400, grossArea: 160000, coreArea: 122500, clearHeight: 2500, fck: 30, fyk: 420, compression: 960, barDiameter: 16, hoopDiameter: 8, endLength: 700, endSpacing: 50}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 400, legs: 3}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, demand: 150.80, limit: 87.464}

- case: on the limit of steel
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, onFoundation: true, shortSide: 400, longSide: 400, grossArea: 160000, coreArea: 122500, clearHeight: 2500, fck: 30, fyk: 420, compression: 1000, barDiameter: 20, hoopDiameter: 10, endLength: 600, endSpacing: 105.64}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, rule: rectangular, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 300}
    - Column: {id: S1, storey: Z, onFoundation: true, shortSide: 400, longSide: 400, grossArea: 160000, coreArea: 122500, clearHeight: 2500, fck: 30, fyk: 420, compression: 1000, barDiameter: 16, hoopDiameter: 6, endLength: 590, endSpacing: 100}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: true}
  findings:
    - {status: fail, rule: length}
    - {status: fail, rule: foundation}
    - {status: fail, message: 96 mm or less}
    - {status: fail, message: diameter}
    - {status: fail, message: 38 mm or less}
    - {status: fail, message: 4 legs}

- case: too close
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, onFoundation: true, shortSide: 400, longSide: 400, grossArea: 160000, coreArea: 122500, clearHeight: 2500, fck: 30, fyk: 420, compression: 1000, barDiameter: 16, hoopDiameter: 10, endLength: 600, endSpacing: 45}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: true}
  findings:
    - {status: fail, limit: 50}

- case: a cantilever on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, onFoundation: true, shortSide: 400, longSide: 400, grossArea: 160000, coreArea: 122500, clearHeight: 2500, fck: 30, fyk: 420, compression: 1000, barDiameter: 16, hoopDiameter: 10, endLength: 800, endSpacing: 96, cantilever: true}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, rule: cantilever, ratio: 1}

- case: a cantilever within it
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, onFoundation: true, shortSide: 400, longSide: 400, grossArea: 160000, coreArea: 122500, clearHeight: 2500, fck: 30, fyk: 420, compression: 1000, barDiameter: 16, hoopDiameter: 10, endLength: 1000, endSpacing: 96, cantilever: true}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, rule: cantilever, ratio: 0.8}

- case: a cantilever beyond it
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, onFoundation: true, shortSide: 400, longSide: 400, grossArea: 160000, coreArea: 122500, clearHeight: 2500, fck: 30, fyk: 420, compression: 1000, barDiameter: 16, hoopDiameter: 10, endLength: 600, endSpacing: 96, cantilever: true}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 340, legs: 3}
  given: {highDuctilityFrames: true}
  findings:
    - {status: fail, limit: 800}

- case: a spiral on the limit of pitch
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, round: true, spiral: 1, shortSide: 500, longSide: 500, grossArea: 196350, coreArea: 159043, coreDiameter: 440, clearHeight: 2500, fck: 30, fyk: 420, compression: 1500, barDiameter: 20, hoopDiameter: 10, endLength: 750, endSpacing: 80}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, rule: spiral, ratio: 1}
    - {status: pass, demand: 0.008925, limit: 0.0085714}

- case: a spiral within it
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, round: true, spiral: 1, shortSide: 500, longSide: 500, grossArea: 196350, coreArea: 159043, coreDiameter: 440, clearHeight: 2500, fck: 30, fyk: 420, compression: 1500, barDiameter: 20, hoopDiameter: 10, endLength: 750, endSpacing: 60}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, rule: spiral, ratio: 0.75}

- case: round hoops on the limit of steel
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, round: true, spiral: 0, shortSide: 500, longSide: 500, grossArea: 196350, coreArea: 159043, coreDiameter: 440, clearHeight: 2500, fck: 30, fyk: 420, compression: 1500, barDiameter: 20, hoopDiameter: 10, endLength: 750, endSpacing: 83.29}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, rule: round, ratio: 1}

- case: a spiral that is too open
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, round: true, spiral: 1, shortSide: 500, longSide: 500, grossArea: 196350, coreArea: 159043, coreDiameter: 440, clearHeight: 2500, fck: 30, fyk: 420, compression: 1500, barDiameter: 20, hoopDiameter: 10, endLength: 750, endSpacing: 90}
  given: {highDuctilityFrames: true}
  findings:
    - {status: fail, rule: spiral}
    - {status: fail, rule: round}

- case: open, and perhaps a spiral
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, round: true, shortSide: 500, longSide: 500, grossArea: 196350, coreArea: 159043, coreDiameter: 440, clearHeight: 2500, fck: 30, fyk: 420, compression: 1500, barDiameter: 20, hoopDiameter: 10, endLength: 750, endSpacing: 82}
  given: {highDuctilityFrames: true}
  findings:
    - {status: missing-data, message: spiral}

- case: each term of the length governs in turn
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - Notes: {foundationHoops: 400}
    - Column: {id: S1, storey: Z, cantilever: $free, shortSide: 400, longSide: $h, grossArea: 160000, coreArea: 122500, clearHeight: $ln, fck: 30, fyk: 420, compression: 1000, barDiameter: 16, hoopDiameter: 10, endLength: 1000, endSpacing: 96}
  given: {highDuctilityFrames: true}
  findings:
    - {status: pass, limit: $lc}
  table:
    - [free, ln, h, lc]
    - [false, 4200, 400, 700]
    - [false, 2400, 300, 500]
    - [false, 900, 400, 450]
    - [true, 5400, 400, 900]
    - [true, 2400, 240, 500]

- case: the equations alone
  derives: {"Ash2(100,400,30,420)": 214.29, "rho_s1(160000,100000,30,420)": 0.019286, "s_max(600,30)": 150}

- case: a round column
  facts:
    - Column: {id: S1, storey: Z, round: true, grossArea: 160000, coreArea: 100000, fck: 30, fyk: 420}
    - ColumnSide: {id: S1, storey: Z, direction: x, core: 360}
  derives: {S1.ash Z x: 3.4714}
