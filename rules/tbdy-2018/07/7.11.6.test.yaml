- case: on the limit
  facts:
    - SlabOpening: {id: D1, storey: Z, side: 1500, freeShare: 1, addedSteel: 400, cutSteel: 800, tieSpacing: 150, length: 4500}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: within the limit
  facts:
    - SlabOpening: {id: D1, storey: Z, side: 1500, freeShare: 1, addedSteel: 800, cutSteel: 800, tieSpacing: 75, length: 9000}
  findings:
    - {status: pass, ratio: 0.5}
    - {status: pass, ratio: 0.5}
    - {status: pass, ratio: 0.5}

- case: beyond the limit
  facts:
    - SlabOpening: {id: D1, storey: Z, side: 1500, freeShare: 1, addedSteel: 390, cutSteel: 800, tieSpacing: 160, length: 4400}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: lined by beams
  facts:
    - SlabOpening: {id: D1, storey: Z, side: 1500, freeShare: 0, addedSteel: 400, cutSteel: 800, tieSpacing: 150, length: 4500}
  findings: []

- case: just over a tenth of its edge is free
  facts:
    - SlabOpening: {id: D1, storey: Z, side: 1500, freeShare: 0.105, addedSteel: 400, cutSteel: 800, tieSpacing: 150, length: 4500}
  findings:
    - {status: pass, limit: 800}
