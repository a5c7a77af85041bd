- case: on the limit
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 150}
  given: {byHand: true}
  findings:
    - {status: pass, ratio: 1}

- case: ribbed
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 60, ribbed: true}
  given: {byHand: true, ribbedSlabs: true}
  findings:
    - {status: fail, limit: 70}
    - {status: manual}
