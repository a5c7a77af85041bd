- case: different systems of one level
  facts:
    - StructuralSystem: {direction: x, code: A11, ductility: high}
    - StructuralSystem: {direction: y, code: A15, ductility: high}
  findings:
    - {status: pass}

- case: different levels
  facts:
    - StructuralSystem: {direction: x, code: A11, ductility: high}
    - StructuralSystem: {direction: y, code: A22, ductility: mixed}
  findings:
    - {status: fail}
