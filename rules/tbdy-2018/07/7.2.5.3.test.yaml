- case: within the limit
  facts:
    - Material: {id: S50, fck: 30, grade: B420C}
  findings:
    - {status: pass}
    - {status: pass}

- case: on the limits
  facts:
    - Material: {id: S50, fck: 25, grade: B500C}
    - Material: {id: P30, fck: 80, grade: B500C}
  findings:
    - {status: pass}
    - {status: pass}
    - {status: pass}
    - {status: pass}

- case: beyond the limit
  facts:
    - Material: {id: S50, fck: 20, grade: B500B}
  findings:
    - {status: fail}
    - {status: fail}

- case: S420
  facts:
    - Material: {id: S50, fck: 30, grade: S420}
  findings:
    - {status: manual}

- case: no grade
  facts:
    - Material: {id: S50, fck: 30}
  findings:
    - {status: missing-data}

- case: just over C80
  facts:
    - Material: {id: S50, fck: 81, grade: B420C}
  findings:
    - {status: fail}
