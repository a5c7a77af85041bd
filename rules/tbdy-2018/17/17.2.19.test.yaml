- case: within it
  facts:
    - Project: {basements: 1}
    - Storey: {storey: K1, index: 2}
    - Wall: {id: P1, storey: K1}
  given: {byHand: true, P1.critical K1: true}
  findings:
    - {status: pass}

- case: above it
  facts:
    - Project: {basements: 1}
    - Storey: {storey: K1, index: 2}
    - Wall: {id: P1, storey: K1}
  given: {byHand: true, P1.critical K1: false}
  findings:
    - {status: manual}
