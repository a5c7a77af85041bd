- case: walls, and a frame that the sources lack
  facts:
    - Given: {kind: inputs}
    - Direction: {direction: x, system: A13}
    - Direction: {direction: y, system: A31}
  given: {TA: 0.15}
  derives: {R x: 6, Ra(0.075) x: 3.75, Ra(0.2) x: 6, R y: missing, ductileWalls: true}

- case: R from the file
  facts:
    - Given: {kind: inputs, values: {R: 4}}
    - Direction: {direction: x, system: A13}
    - Direction: {direction: y, system: A31}
  given: {TA: 0.15}
  derives: {R x: 4, R y: 4}

- case: no system
  facts:
    - Given: {kind: inputs}
    - Direction: {direction: x, system: A13}
    - Direction: {direction: y}
  given: {TA: 0.15}
  findings:
    - {status: missing-data}

- case: the table
  facts:
    - Given: {kind: inputs}
    - Direction: {direction: x, system: $code}
    - Direction: {direction: y, system: A31}
  given: {TA: 0.15}
  derives: {R x: $R}
  table:
    - [code, R]
    - [A11, 8]
    - [A14, 7]
    - [A15, 7]
    - [A32, 4]
    - [A33, 4]
    - [B11, 6]
    - [B13, 5]
    - [B15, 5]
    - [B31, 3]
    - [B32, 3]
    - [B33, 4]
    - [B34, 4]
