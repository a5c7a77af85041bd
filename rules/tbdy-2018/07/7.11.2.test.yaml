- case: within, on and beyond the limit
  facts:
    - SlabBay: {id: A, storey: Z, ribbed: true, thickness: 100}
    - SlabBay: {id: B, storey: Z, ribbed: true, thickness: 70}
    - SlabBay: {id: C, storey: Z, ribbed: true, thickness: 60}
  findings:
    - {status: pass, subject: A}
    - {status: pass, subject: B, ratio: 1}
    - {status: fail, subject: C}
    - {status: manual}
