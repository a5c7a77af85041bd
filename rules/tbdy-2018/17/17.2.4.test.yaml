- case: on the limit
  facts:
    - FloorShape: {storey: Z, longSide: 30, shortSide: 7.5}
    - FrameAxis: {id: A, storey: Z, direction: x, skew: 1}
  given: {byHand: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass}

- case: beyond the limit
  facts:
    - FloorShape: {storey: Z, longSide: 31, shortSide: 7.5}
    - FrameAxis: {id: A, storey: Z, direction: x, skew: 1.05}
  given: {byHand: true}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: a broken axis
  facts:
    - FloorShape: {storey: Z, longSide: 30, shortSide: 7.5}
    - FrameAxis: {id: A, storey: Z, direction: x, skew: 1, missedCrossings: 1}
  given: {byHand: true}
  findings:
    - {status: fail}
