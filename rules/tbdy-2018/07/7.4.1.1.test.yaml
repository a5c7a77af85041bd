- case: within the limit
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 300, depth: 500, slabThickness: 120, supportWidth: 400, clearLength: 2000}
  given: {coupledWalls: false}
  findings:
    - {status: pass, limit: 360}
    - {status: pass, limit: 900}

- case: on the least sizes
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 250, depth: 300, slabThickness: 100, supportWidth: 400, clearLength: 2000}
  given: {coupledWalls: false}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: below them
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 240, depth: 350, slabThickness: 120, supportWidth: 400, clearLength: 2000}
  given: {coupledWalls: false}
  findings:
    - {status: fail}
    - {status: fail}

- case: on the greatest width
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 900, depth: 500, slabThickness: 120, supportWidth: 400, clearLength: 2000}
  given: {coupledWalls: false}
  findings:
    - {status: pass, ratio: 1}

- case: too wide
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 910, depth: 500, slabThickness: 120, supportWidth: 400, clearLength: 2000}
  given: {coupledWalls: false}
  findings:
    - {status: fail}

- case: deep, on the limits
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 300, depth: 1050, slabThickness: 120, supportWidth: 400, clearLength: 2000, supportSteel: 2000, webSteel: 600, webDiameter: 12, webSpacing: 300, webTies: 400}
  given: {coupledWalls: false}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: deep, within them
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 300, depth: 600, slabThickness: 120, supportWidth: 400, clearLength: 2000, supportSteel: 1000, webSteel: 600, webDiameter: 14, webSpacing: 200, webTies: 300}
  given: {coupledWalls: false}
  findings:
    - {status: pass, rule: deep}
    - {status: pass, rule: deep}
    - {status: pass, rule: deep}
    - {status: pass, rule: deep}

- case: deep, beyond them
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 300, depth: 1100, slabThickness: 120, supportWidth: 400, clearLength: 2000, supportSteel: 2000, webSteel: 500, webDiameter: 10, webSpacing: 310, webTies: 500}
  given: {coupledWalls: false}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: a coupling beam
  facts:
    - Beam: {id: K1, storey: Z, frame: true, width: 200, depth: 500, slabThickness: 120, supportWidth: 400, clearLength: 2000, linksWalls: true}
  given: {coupledWalls: true}
  findings: []

- case: a rib on a column
  facts:
    - Beam: {id: N1, storey: Z, rib: true, width: 1000, depth: 250, slabThickness: 250, supportWidth: 300, clearLength: 4000}
  given: {coupledWalls: false}
  findings:
    - {status: manual, subject: N1}
