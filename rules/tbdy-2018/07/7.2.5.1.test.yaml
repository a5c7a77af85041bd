- case: within, on and beyond the limit
  facts:
    - Material: {id: A, fck: 30}
    - Material: {id: B, fck: 25}
    - Material: {id: C, fck: 20}
  findings:
    - {status: pass, subject: A}
    - {status: pass, subject: B, ratio: 1}
    - {status: fail, subject: C}
