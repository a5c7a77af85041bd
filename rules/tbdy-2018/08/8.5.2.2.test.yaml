- case: on the limit
  facts:
    - StructuralSystem: {direction: x, code: B34}
    - Wall: {id: P1, storey: Z, thickness: 120}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - StructuralSystem: {direction: x, code: B34}
    - Wall: {id: P1, storey: Z, thickness: 110}
  findings:
    - {status: fail}
