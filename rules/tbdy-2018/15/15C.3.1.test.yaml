- case: on the limit
  facts:
    - FibreStrips: {id: W, storey: Z, width: 400, recess: 30, cornerSheet: 600, boltSpacing: 600, boltEdge: 150, anchors: 4, anchorWidth: 100, holeDiameter: 10, holeDepth: 150}
    - InfillWall: {id: W, storey: Z, length: 5000, height: 2500}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - FibreStrips: {id: W, storey: Z, width: 400, recess: 20, cornerSheet: 590, boltSpacing: 610, boltEdge: 160, anchors: 3, anchorWidth: 90, holeDiameter: 8, holeDepth: 140}
    - InfillWall: {id: W, storey: Z, length: 5100, height: 2500}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: half as long as high
  facts:
    - FibreStrips: {id: W, storey: Z, width: 400, recess: 30, cornerSheet: 600, boltSpacing: 600, boltEdge: 150, anchors: 4, anchorWidth: 100, holeDiameter: 10, holeDepth: 150}
    - InfillWall: {id: W, storey: Z, length: 1250, height: 2500}
  findings:
    - {status: pass}
