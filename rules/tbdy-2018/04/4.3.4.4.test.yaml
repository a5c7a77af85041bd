- case: walls, and half of the columns with no beam
  facts:
    - StructuralSystem: {direction: x, code: A13, material: concrete}
    - Storey: {storey: Z, columns: 10, beamlessColumns: 5}
    - StoreyDirection: {storey: Z, direction: x, wallArea: 2}
  derives: {twoStages: true}
  findings:
    - {status: pass}

- case: a frame system with no wall
  facts:
    - StructuralSystem: {direction: x, code: A11, material: concrete}
    - Storey: {storey: Z, columns: 10, beamlessColumns: 5}
    - StoreyDirection: {storey: Z, direction: x, wallArea: 0}
  derives: {twoStages: none}
  findings:
    - {status: fail}
    - {status: fail}

- case: a few such columns
  facts:
    - StructuralSystem: {direction: x, code: A13, material: concrete}
    - Storey: {storey: Z, columns: 10, beamlessColumns: 4}
    - StoreyDirection: {storey: Z, direction: x, wallArea: 2}
  findings: []

- case: the other systems of walls
  facts:
    - StructuralSystem: {direction: x, code: $code, material: concrete}
    - Storey: {storey: Z, columns: 10, beamlessColumns: 5}
    - StoreyDirection: {storey: Z, direction: x, wallArea: 2}
  findings:
    - {status: pass}
  table:
    - [code]
    - [A12]
    - [A32]

- case: no walls, and under half of the columns with no beam
  facts:
    - StructuralSystem: {direction: x, code: A13, material: concrete}
    - Storey: {storey: Z, columns: 10, beamlessColumns: 4}
    - StoreyDirection: {storey: Z, direction: x, wallArea: 0}
  findings: []
