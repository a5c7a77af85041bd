- case: a square bay
  uses: [TS500-6.2.5]
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4000, longSpan: 4000, supportedShare: 1, continuousShare: 0.5}
    - SlabFlexure: {id: D, storey: Z, dead: 6, live: 3, bottomSteel: 0.25, topSteel: 0.25, spacing: 200, effectiveDepth: 100, fyk: 460}
  derives: {D.w_strips Z: 13.5, D.w_slab Z: 13.2}
  findings:
    - {status: pass}
    - {status: info, limit: 200}

- case: between the bounds
  uses: [TS500-6.2.5]
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4000, longSpan: 4000, supportedShare: 1, continuousShare: 0.5}
    - SlabFlexure: {id: D, storey: Z, dead: 6, live: 7, bottomSteel: 0.25, topSteel: 0.25, spacing: 200, effectiveDepth: 100, fyk: 460}
  findings:
    - {status: pass, limit: 20.25}
    - {status: manual}

- case: beyond both
  uses: [TS500-6.2.5]
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4000, longSpan: 4000, supportedShare: 1, continuousShare: 0.5}
    - SlabFlexure: {id: D, storey: Z, dead: 6, live: 3, bottomSteel: 0.1, topSteel: 0.1, spacing: 300, effectiveDepth: 100, fyk: 460}
  findings:
    - {status: fail, limit: 8.1}
    - {status: manual}
    - {status: warning, limit: 0.00175}
    - {status: warning, limit: 200}

- case: one way
  uses: [TS500-6.2.5]
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4000, longSpan: 4000, supportedShare: 0.5, continuousShare: 0.5, betweenSupports: 3000}
    - SlabFlexure: {id: D, storey: Z, dead: 6, live: 3, bottomSteel: 0.25, topSteel: 0.25, spacing: 200, effectiveDepth: 100, fyk: 460}
  derives: {D.w_strips Z: 12}

- case: a cantilever
  uses: [TS500-6.2.5]
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4000, longSpan: 4000, supportedShare: 0.3, continuousShare: 0.5, reach: 1000}
    - SlabFlexure: {id: D, storey: Z, dead: 6, live: 3, bottomSteel: 0.25, topSteel: 0.25, spacing: 200, effectiveDepth: 100, fyk: 460}
  derives: {D.w_strips Z: 18}

- case: on columns
  uses: [TS500-6.2.5]
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4000, longSpan: 4000, supportedShare: 1, continuousShare: 0.5, betweenColumns: 4000}
    - SlabFlexure: {id: D, storey: Z, dead: 6, live: 3, bottomSteel: 0.25, topSteel: 0.25, spacing: 200, effectiveDepth: 100, fyk: 460}
  derives: {D.w_strips Z: 9}

- case: ribbed
  uses: [TS500-6.2.5]
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4000, longSpan: 4000, supportedShare: 1, continuousShare: 0.5, ribbed: true}
    - SlabFlexure: {id: D, storey: Z, dead: 6, live: 3, bottomSteel: 0.25, topSteel: 0.25, spacing: 200, effectiveDepth: 100, fyk: 460}
  findings:
    - {status: manual}

- case: held on nine tenths of its edge, and past the strips
  uses: [TS500-6.2.5]
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 150, shortSpan: 4000, longSpan: 4000, supportedShare: 0.9, continuousShare: 0.5}
    - SlabFlexure: {id: D, storey: Z, dead: 7, live: 3, bottomSteel: 0.25, topSteel: 0.25, spacing: 200, effectiveDepth: 100, fyk: 460}
  derives: {D.w_strips Z: 13.5}
  findings:
    - {status: pass, demand: 14.6, limit: 20.25}
    - {status: manual}

- case: bars at one and a half thicknesses
  uses: [TS500-6.2.5]
  facts:
    - SlabBay: {id: D, storey: Z, thickness: 120, shortSpan: 4000, longSpan: 4000, supportedShare: 1, continuousShare: 0.5}
    - SlabFlexure: {id: D, storey: Z, dead: 6, live: 3, bottomSteel: 0.25, topSteel: 0.25, spacing: 180, effectiveDepth: 100, fyk: 460}
  findings:
    - {status: info, limit: 180}
