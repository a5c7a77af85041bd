- case: wall thesis, example 1a
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, shear: 2099.1, area: 2220000, horizontalRatio: 0.0025, verticalSteel: 28600, fyk: 420}
  given: {ductileWalls: true, fctd(f): 1.2, fcd(f): 16.667, fyd(f): 365.2}
  findings:
    - {status: pass, limit: 3758}
    - {status: pass, limit: 8140}
    - {status: pass, limit: 6267}

- case: wall thesis, example 1b
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, shear: 1211.8, area: 1860000, horizontalRatio: 0.0025, verticalSteel: 28600, fyk: 420}
  given: {ductileWalls: true, fctd(f): 1.2, fcd(f): 16.667, fyd(f): 365.2}
  findings:
    - {status: pass, limit: 3149}
    - {status: pass, limit: 6820}

- case: wall thesis, example 2a
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, shear: 996.8, area: 960000, horizontalRatio: 0.0025, verticalSteel: 15360, fyk: 420}
  given: {ductileWalls: true, fctd(f): 1.067, fcd(f): 13.333, fyd(f): 365.2}
  findings:
    - {status: pass, limit: 1542}
    - {status: pass, limit: 2816}
    - {status: pass, limit: 3366}

- case: beyond all three
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, shear: 8200, area: 2220000, horizontalRatio: 0.0025, verticalSteel: 28600, fyk: 420}
  given: {ductileWalls: true, fctd(f): 1.2, fcd(f): 16.667, fyd(f): 365.2}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
