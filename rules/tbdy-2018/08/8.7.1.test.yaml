- case: on the limit
  facts:
    - StructuralSystem: {direction: x, carrier: pinned, material: precast}
    - Project: {storeys: 2}
    - Storey: {storey: C, index: 2, grossArea: 800}
    - Given: {kind: precast, values: {mezzanine: 200, mezzanineJoint: pinned}}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass}

- case: too large, and not in the model
  facts:
    - StructuralSystem: {direction: x, carrier: pinned, material: precast}
    - Project: {storeys: 1}
    - Storey: {storey: C, index: 1, grossArea: 800}
    - Given: {kind: precast, values: {mezzanine: 210, mezzanineJoint: pinned}}
  findings:
    - {status: fail}
    - {status: fail}
