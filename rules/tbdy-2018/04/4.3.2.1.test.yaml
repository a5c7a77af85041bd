- case: frames and walls, with both reductions
  facts:
    - Project: {}
    - Direction: {direction: x, system: A11}
    - Direction: {direction: y, system: A13}
  given: {k_w x: 1, k_w y: 0.8, k_B1: 0.9}
  derives: {R x: 7.2, D x: 3, R y: 4.32, D y: 2.5, system y: text A13}

- case: a precast frame takes the row of its connections
  facts:
    - Project: {connections: MAB3}
    - Direction: {direction: x, system: B11}
  derives: {R1 x: 5, D x: 2.5}

- case: a precast frame with no connections given
  facts:
    - Project: {}
    - Direction: {direction: x, system: B11}
    - StoreyMass: {}
  findings:
    - {status: missing-data, message: system.connections}

- case: masonry and timber
  facts:
    - Project: {}
    - Direction: {direction: x, system: E22}
    - Direction: {direction: y, system: F1}
  derives: {R1 x: 2.5, D x: 1.5, R1 y: 4, D y: 2}

- case: R and D that fit one system
  facts:
    - Direction: {direction: x}
    - Framing: {direction: x}
    - Claim: {name: R, direction: x, number: 4}
    - Claim: {name: D, direction: x, number: 2.5}
  derives: {system x: text A31}
  findings:
    - {status: manual}

- case: R and D that fit two
  facts:
    - Direction: {direction: x}
    - Framing: {direction: x}
    - Claim: {name: R, direction: x, number: 7}
    - Claim: {name: D, direction: x, number: 2.5}
  derives: {system x: text A15}
  findings:
    - {status: missing-data}
