- case: on the limit
  uses: [4.5.4.3, 4.5.4.4]
  facts:
    - StructuralSystem: {direction: x, carrier: coupledWall}
    - Overturning: {direction: x}
    - WallCoupling: {id: P1, direction: x, moments: 2000, couple: 1000}
  given: {coupledWalls: true}
  derives: {"actsAsOne(2000,1000)": true, "actsAsOne(2001,1000)": false}
  findings:
    - {status: pass, ratio: 1}

- case: too weak
  uses: [4.5.4.3, 4.5.4.4]
  facts:
    - StructuralSystem: {direction: x, carrier: coupledWall}
    - Overturning: {direction: x}
    - WallCoupling: {id: P1, direction: x, moments: 2000, couple: 990}
  given: {coupledWalls: true}
  findings:
    - {status: fail}

- case: too strong
  uses: [4.5.4.3, 4.5.4.4]
  facts:
    - StructuralSystem: {direction: x, carrier: coupledWall}
    - Overturning: {direction: x}
    - WallCoupling: {id: P1, direction: x, moments: 1000, couple: 2010}
  given: {coupledWalls: true}
  findings:
    - {status: pass}
    - {status: warning}

- case: no coupling beams
  uses: [4.5.4.3, 4.5.4.4]
  facts:
    - StructuralSystem: {direction: x, carrier: coupledWall}
    - Overturning: {direction: x}
  given: {coupledWalls: true}
  findings:
    - {status: fail}

- case: on the limit of two thirds
  uses: [4.5.4.3, 4.5.4.4]
  facts:
    - StructuralSystem: {direction: x, carrier: coupledWall}
    - Overturning: {direction: x}
    - WallCoupling: {id: P1, direction: x, moments: 1000, couple: 2000}
  given: {coupledWalls: true}
  findings:
    - {status: info, demand: 0.66667, limit: 0.66667}
