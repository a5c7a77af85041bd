- case: over moment frames
  facts:
    - StructuralSystem: {direction: x, code: B11, carrier: frame}
  given: {roofPinned: true}
  findings:
    - {status: warning}

- case: a hall
  facts:
    - StructuralSystem: {direction: x, code: B15, carrier: pinned}
  given: {roofPinned: true}
  findings: []
