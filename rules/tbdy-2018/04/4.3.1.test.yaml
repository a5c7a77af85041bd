- case: lower than the limit, on it, and taller
  facts:
    - StructuralSystem: {direction: x, code: A11, material: concrete}
    - StructuralSystem: {direction: y, code: A31, material: concrete}
  given: {BYS: 3, BYSmin x: 3, BYSmin y: 7}
  findings:
    - {status: pass, direction: x, ratio: 1}
    - {status: fail, direction: y}

- case: a tall building with walls is left to chapter 13
  facts:
    - StructuralSystem: {direction: x, code: A13, material: concrete}
  given: {BYS: 1, BYSmin x: 2}
  findings: []

- case: a tall building of frames fails
  facts:
    - StructuralSystem: {direction: x, code: A11, material: concrete}
  given: {BYS: 1, BYSmin x: 3}
  findings:
    - {status: fail}

- case: frames as declared
  facts:
    - StructuralSystem: {direction: x, code: A11, carrier: frame, material: concrete}
    - Framing: {direction: x, columns: 9, momentBeams: 6}
  findings:
    - {status: pass, rule: declared frames}
    - {status: pass, rule: declared moment frames}

- case: frames declared, walls built, and no beams
  facts:
    - StructuralSystem: {direction: x, code: A11, carrier: frame, material: concrete}
    - Framing: {direction: x, columns: 9, walls: 2}
  findings:
    - {status: fail, rule: declared frames}
    - {status: fail, rule: declared moment frames}

- case: coupled walls as declared
  facts:
    - StructuralSystem: {direction: x, code: A14, carrier: coupledDual, material: concrete}
    - Framing: {direction: x, walls: 2, wallLinks: 1}
  findings:
    - {status: pass, rule: declared walls}
    - {status: pass, rule: declared coupled walls}

- case: coupled walls declared, none built
  facts:
    - StructuralSystem: {direction: x, code: A14, carrier: coupledDual, material: concrete}
    - Framing: {direction: x, columns: 9}
  findings:
    - {status: fail, rule: declared walls}
    - {status: fail, rule: declared coupled walls}

- case: walls alone, helped by frames
  facts:
    - StructuralSystem: {direction: x, code: A13, carrier: wall, material: concrete}
    - Framing: {direction: x, columns: 4, walls: 2}
  given: {alpha_M x: 0.55}
  findings:
    - {status: warning}

- case: a pinned hall on the limit
  facts:
    - StructuralSystem: {direction: x, code: A16, carrier: pinned, material: concrete}
    - Project: {storeys: 1}
  given: {HN: 12}
  findings:
    - {status: pass, demand: 1}
    - {status: pass, demand: 12, ratio: 1}

- case: a pinned hall of two storeys, too tall
  facts:
    - StructuralSystem: {direction: x, code: A16, carrier: pinned, material: concrete}
    - Project: {storeys: 2}
  given: {HN: 12.5}
  findings:
    - {status: fail, demand: 2}
    - {status: fail, demand: 12.5}

- case: steel
  facts:
    - StructuralSystem: {direction: x, code: C11, carrier: frame, material: steel}
  findings:
    - {status: not-covered}

- case: walls alone, on the limit
  facts:
    - StructuralSystem: {direction: x, code: A13, carrier: wall, material: concrete}
    - Framing: {direction: x, columns: 4, walls: 2}
  given: {alpha_M x: 0.75}
  findings:
    - {status: info, ratio: 1}
