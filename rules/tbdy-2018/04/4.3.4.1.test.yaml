- case: limited ductility in an ordinary building
  facts:
    - StructuralSystem: {direction: x, ductility: limited}
  given: {DTS: text 3}
  findings:
    - {status: pass}

- case: limited ductility in a school
  facts:
    - StructuralSystem: {direction: x, ductility: limited}
  given: {DTS: text 4a}
  findings:
    - {status: fail}

- case: a mixed school on the limit
  facts:
    - StructuralSystem: {direction: x, ductility: mixed}
  given: {DTS: text 1a, BYS: 7}
  findings:
    - {status: pass, ratio: 1}

- case: a taller mixed school
  facts:
    - StructuralSystem: {direction: x, ductility: mixed}
  given: {DTS: text 2a, BYS: 6}
  findings:
    - {status: fail}
