- case: on the limit
  facts:
    - StructuralSystem: {direction: x, code: B33}
    - Given: {kind: precast, values: {skin: 50}}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - StructuralSystem: {direction: x, code: B33}
    - Given: {kind: precast, values: {skin: 45}}
  findings:
    - {status: fail}
