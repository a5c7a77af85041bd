- case: frames and walls
  facts:
    - StructuralSystem: {direction: x, code: A15}
  given: {simplified: true}
  findings:
    - {status: pass}

- case: limited frames
  facts:
    - StructuralSystem: {direction: x, code: A31}
  given: {simplified: true}
  findings:
    - {status: fail}
