- case: on the limit
  facts:
    - Beam: {id: K1, storey: Z, depth: 500, frame: true}
    - BeamSpan: {id: K1, storey: Z, freeLength: 6}
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4500, longSpan: 9000, supportedShare: 1, continuousShare: 0.5}
  findings:
    - {status: info, ratio: 1}
    - {status: info, ratio: 1}

- case: simply supported
  facts:
    - Beam: {id: K1, storey: Z, depth: 500, frame: false}
    - BeamSpan: {id: K1, storey: Z, freeLength: 6}
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4500, longSpan: 9100, supportedShare: 1, continuousShare: 0}
  findings:
    - {status: warning, limit: 600}
    - {status: warning, limit: 225}

- case: cantilevers
  facts:
    - Beam: {id: K1, storey: Z, depth: 500, frame: true}
    - BeamSpan: {id: K1, storey: Z, freeLength: 6, cantileverLength: 2.6}
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4500, longSpan: 9000, supportedShare: 0.3, continuousShare: 0.5, reach: 1600}
  findings:
    - {status: warning, limit: 520}
    - {status: warning, limit: 160}

- case: a rib, and an inner one-way slab
  facts:
    - Beam: {id: K1, storey: Z, depth: 500, frame: true, rib: true}
    - BeamSpan: {id: K1, storey: Z, freeLength: 6}
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4500, longSpan: 9000, supportedShare: 0.5, continuousShare: 1, betweenSupports: 4500}
  findings:
    - {status: info, limit: 300}
    - {status: info, limit: 150}

- case: held on nine tenths of its edge
  facts:
    - Beam: {id: K1, storey: Z, depth: 500, frame: true}
    - BeamSpan: {id: K1, storey: Z, freeLength: 6}
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4500, longSpan: 9000, supportedShare: 0.9, continuousShare: 0.5}
  findings:
    - {status: info, demand: 150, limit: 150}
