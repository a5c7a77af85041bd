- case: masonry
  facts:
    - StructuralSystem: {direction: x, material: masonry}
  findings:
    - {status: info}

- case: concrete
  facts:
    - StructuralSystem: {direction: x, material: concrete}
  findings: []
