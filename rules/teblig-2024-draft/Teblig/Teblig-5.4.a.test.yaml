- case: two of four
  facts:
    - StoreyDirection: {storey: Z, direction: x}
    - StructuralSystem: {direction: x, carrier: frame}
    - Storey: {storey: Z}
    - FrameAxis: {id: A, storey: Z, direction: x, supports: 3}
    - FrameAxis: {id: B, storey: Z, direction: x, supports: 2}
    - FrameAxis: {id: C, storey: Z, direction: x, supports: 3, missedCrossings: 1}
    - FrameAxis: {id: D, storey: Z, direction: x, supports: 3, bareCrossings: 1}
  given: {ordinaryFrames: true}
  findings:
    - {status: pass, demand: 2, limit: 2}
    - {status: info, subject: C}
    - {status: info, subject: D}

- case: two of five
  facts:
    - StoreyDirection: {storey: Z, direction: x}
    - StructuralSystem: {direction: x, carrier: frame}
    - Storey: {storey: Z}
    - FrameAxis: {id: A, storey: Z, direction: x, supports: 3}
    - FrameAxis: {id: B, storey: Z, direction: x, supports: 2}
    - FrameAxis: {id: C, storey: Z, direction: x, supports: 3, missedCrossings: 1}
    - FrameAxis: {id: D, storey: Z, direction: x, supports: 3, bareCrossings: 1}
    - FrameAxis: {id: E, storey: Z, direction: x, supports: 1}
  given: {ordinaryFrames: true}
  findings:
    - {status: fail, demand: 2, limit: 3}

- case: one of two
  facts:
    - StoreyDirection: {storey: Z, direction: x}
    - StructuralSystem: {direction: x, carrier: frame}
    - Storey: {storey: Z}
    - FrameAxis: {id: A, storey: Z, direction: x, supports: 3}
    - FrameAxis: {id: B, storey: Z, direction: x, supports: 1}
  given: {ordinaryFrames: true}
  findings:
    - {status: fail, demand: 1, limit: 2}
