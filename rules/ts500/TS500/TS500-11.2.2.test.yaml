- case: simply supported, on the limit
  facts:
    - SlabBay: {id: D1, storey: Z, thickness: 120, shortSpan: 3000, longSpan: 7000, betweenSupports: 3000, supportedShare: 1}
  findings:
    - {status: pass, ratio: 1}

- case: continuous
  facts:
    - SlabBay: {id: D1, storey: Z, thickness: 120, shortSpan: 3000, longSpan: 7000, betweenSupports: 3000, supportedShare: 1, continuousShare: 0.5}
  findings:
    - {status: pass, limit: 100}

- case: beyond the limit
  facts:
    - SlabBay: {id: D1, storey: Z, thickness: 110, shortSpan: 3000, longSpan: 7000, betweenSupports: 3000, supportedShare: 1}
  findings:
    - {status: fail}

- case: a cantilever on the limit
  facts:
    - SlabBay: {id: D1, storey: Z, thickness: 150, reach: 1800, supportedShare: 0.35}
  findings:
    - {status: pass, ratio: 1}

- case: a short cantilever
  facts:
    - SlabBay: {id: D1, storey: Z, thickness: 150, reach: 600, supportedShare: 0.35}
  findings:
    - {status: pass, limit: 80}

- case: a long cantilever
  facts:
    - SlabBay: {id: D1, storey: Z, thickness: 150, reach: 2000, supportedShare: 0.35}
  findings:
    - {status: fail}

- case: the least thickness, and a bay with a free side
  facts:
    - SlabBay: {id: D1, storey: Z, thickness: 120, shortSpan: 3000, longSpan: 7000, betweenSupports: $span, supportedShare: $held, reach: $reach}
  findings:
    - {status: pass, limit: $h}
  table:
    - [span, held, reach, h]
    - [1500, 1, 0, 80]
    - [3000, 0.75, 1200, 100]
    - [3000, 0.9, 1200, 120]

- case: a bay held on nine tenths of its edge spans two ways
  facts:
    - SlabBay: {id: D1, storey: Z, thickness: 120, shortSpan: 3000, longSpan: 4000, betweenSupports: $span, supportedShare: 0.9}
  findings: []
  table:
    - [span]
    - [3000]
    - [0]
