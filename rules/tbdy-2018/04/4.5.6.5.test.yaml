- case: the concrete is enough
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.7]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, transferred: 273, slabArea: 600000, slabFck: 36, fyk: 420}
  findings:
    - {status: pass, ratio: 0.5}

- case: steel is needed, and not given
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.7]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, transferred: 547, slabArea: 600000, slabFck: 36, fyk: 420}
  findings:
    - {status: missing-data}

- case: on the limit of the steel
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.7]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, transferred: 840, slabArea: 600000, slabFck: 36, fyk: 420, collector: 575, connection: 1150}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.7]
  facts:
    - WallPlane: {id: P1, storey: Z, direction: x, transferred: 850, slabArea: 600000, slabFck: 36, fyk: 420, collector: 575, connection: 1150}
  findings:
    - {status: fail}
