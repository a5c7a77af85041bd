- case: design class 3
  facts:
    - StructuralSystem: {direction: x, code: A31, ductility: limited, carrier: frame}
  given: {DTS: text 3}
  findings:
    - {status: pass}

- case: design class 2
  facts:
    - StructuralSystem: {direction: x, code: A31, ductility: limited, carrier: frame}
  given: {DTS: text 2}
  findings:
    - {status: fail}

- case: ribbed slabs in a mixed system, and in one of high ductility
  facts:
    - StructuralSystem: {direction: x, code: A24, material: concrete, carrier: dual}
    - StructuralSystem: {direction: y, code: A11, material: concrete, carrier: frame}
    - Storey: {storey: Z, ribbed: true}
  findings:
    - {status: pass, direction: x}
    - {status: fail, direction: y}

- case: design class 4
  facts:
    - StructuralSystem: {direction: x, code: A31, ductility: limited, carrier: frame}
  given: {DTS: text 4}
  findings:
    - {status: pass}
