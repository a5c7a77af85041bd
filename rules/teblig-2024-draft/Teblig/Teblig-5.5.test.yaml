- case: on the limit
  facts:
    - Project: {infillJoints: attached}
    - StructuralSystem: {direction: x, material: concrete, carrier: frame}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {newBuilding: true, concrete: true, delta Z x: 0.03}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Project: {infillJoints: attached}
    - StructuralSystem: {direction: x, material: concrete, carrier: frame}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {newBuilding: true, concrete: true, delta Z x: 0.031}
  findings:
    - {status: fail}

- case: isolated infill
  facts:
    - Project: {infillJoints: flexible}
    - StructuralSystem: {direction: x, material: concrete, carrier: frame}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {newBuilding: true, concrete: true, delta Z x: 0.03}
  findings:
    - {status: pass, limit: 0.015}
    - {status: manual}

- case: a steel frame
  facts:
    - Project: {infillJoints: attached}
    - StructuralSystem: {direction: x, material: steel, carrier: frame}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {newBuilding: true, concrete: false, delta Z x: 0.03}
  findings:
    - {status: pass, limit: 0.0175}

- case: the joints are not given
  facts:
    - Project: {}
    - StructuralSystem: {direction: x, material: concrete, carrier: frame}
    - Drift: {storey: Z, direction: x, height: 3}
  given: {newBuilding: true, concrete: true, delta Z x: 0.03}
  findings:
    - {status: missing-data}
