- case: with room, on the limit, and short
  facts:
    - Link: {id: A, storey: Z, direction: x, travel: 300, theirs: 5}
    - Link: {id: B, storey: Z, direction: x, travel: 180, theirs: 5}
    - Link: {id: C, storey: Z, direction: x, travel: 150, theirs: 5}
    - Drift: {storey: Z, direction: x, displacement: 0.01}
  given: {R x: 8, I: 1}
  findings:
    - {status: pass, subject: A}
    - {status: pass, subject: B, ratio: 1}
    - {status: fail, subject: C}
