- case: rectangular
  facts:
    - Column: {id: A, storey: Z, shortSide: 400}
    - Column: {id: B, storey: Z, shortSide: 300}
    - Column: {id: C, storey: Z, shortSide: 290}
  findings:
    - {status: pass, subject: A}
    - {status: pass, subject: B, ratio: 1}
    - {status: fail, subject: C}

- case: round
  facts:
    - Column: {id: B, storey: Z, round: true, shortSide: 350}
    - Column: {id: C, storey: Z, round: true, shortSide: 340}
  findings:
    - {status: pass, subject: B, ratio: 1}
    - {status: fail, subject: C}
