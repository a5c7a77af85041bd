- case: within, on and beyond the limit
  facts:
    - Material: {id: A, fck: 40}
    - Material: {id: B, fck: 80}
    - Material: {id: C, fck: 90}
  findings:
    - {status: pass, subject: A}
    - {status: pass, subject: B, ratio: 1}
    - {status: fail, subject: C}
