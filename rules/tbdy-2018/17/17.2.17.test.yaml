- case: on the limit
  facts:
    - Material: {id: S, fck: 50, grade: B420C}
  given: {byHand: true}
  findings:
    - {status: pass}
    - {status: pass}

- case: beyond the limit
  facts:
    - Material: {id: S, fck: 51, grade: B500C}
  given: {byHand: true}
  findings:
    - {status: fail}
    - {status: fail}

- case: the weakest concrete
  facts:
    - Material: {id: S, fck: 25, grade: B420C}
  given: {byHand: true}
  findings:
    - {status: pass}
    - {status: pass}

- case: no grade
  facts:
    - Material: {id: S, fck: 50}
  given: {byHand: true}
  findings:
    - {status: missing-data}
