- case: flat slabs on walls, and on frames
  facts:
    - StructuralSystem: {direction: x, code: A13, material: concrete}
    - StructuralSystem: {direction: y, code: A15, material: concrete}
    - Storey: {storey: Z, columns: 8, beamlessColumns: 4}
  findings:
    - {status: pass, direction: x}
    - {status: fail, direction: y}
    - {status: not-covered}

- case: one column without beams
  facts:
    - StructuralSystem: {direction: x, code: A11, material: concrete}
    - Storey: {storey: Z, columns: 8, beamlessColumns: 1}
  findings:
    - {status: not-covered}
