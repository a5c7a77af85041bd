- case: on the limit
  facts:
    - WallOpening: {id: P1, storey: Z, wallLength: 6, storeyHeight: 3, centre: 3.4, width: 1.2, height: 0.6, vertical: 500, horizontal: 250, cutVertical: 1000, cutHorizontal: 500, tieSpacing: 150}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: within the limit
  facts:
    - WallOpening: {id: P1, storey: Z, wallLength: 6, storeyHeight: 3, centre: 2.8, width: 0.6, height: 0.3, vertical: 500, horizontal: 250, cutVertical: 500, cutHorizontal: 250, tieSpacing: 75}
  findings:
    - {status: pass, ratio: 0.5}
    - {status: pass, ratio: 0.5}
    - {status: pass, ratio: 0.5}
    - {status: pass, ratio: 0.5}
    - {status: pass, ratio: 0.5}
    - {status: pass, ratio: 0.5}

- case: beyond the limit
  facts:
    - WallOpening: {id: P1, storey: Z, wallLength: 6, storeyHeight: 3, centre: 3.4, width: 1.3, height: 0.7, vertical: 490, horizontal: 240, cutVertical: 1000, cutHorizontal: 500, tieSpacing: 160}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
