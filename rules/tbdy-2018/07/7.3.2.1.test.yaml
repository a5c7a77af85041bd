- case: within the limit
  facts:
    - Column: {id: S1, storey: Z, round: true, grossArea: 360000, steel: 7200, barDiameter: 20, barCount: 12}
  findings:
    - {status: pass}
    - {status: pass}
    - {status: pass}
    - {status: pass}

- case: on the lower limits
  facts:
    - Column: {id: S1, storey: Z, round: true, grossArea: 360000, steel: 3600, barDiameter: 14, barCount: 6}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: below them
  facts:
    - Column: {id: S1, storey: Z, round: true, grossArea: 360000, steel: 3590, barDiameter: 12, barCount: 5}
  findings:
    - {status: fail, message: 3600 mm²}
    - {status: fail}
    - {status: fail}

- case: on the upper limit
  facts:
    - Column: {id: S1, storey: Z, round: true, grossArea: 360000, steel: 14400, barDiameter: 20, barCount: 12}
  findings:
    - {status: pass, ratio: 1}

- case: above it
  facts:
    - Column: {id: S1, storey: Z, round: true, grossArea: 360000, steel: 14410, barDiameter: 20, barCount: 12}
  findings:
    - {status: fail, limit: 0.04}
