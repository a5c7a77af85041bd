- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {wallBarEnd: 150, wallLap: 56.35}
    - Wall: {id: P1, storey: Z, horizontalBar: 10, fck: 25, fyk: 420}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: manual}

- case: within the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {wallBarEnd: 50, wallLap: 60}
    - Wall: {id: P1, storey: Z, horizontalBar: 10, fck: 25, fyk: 420}
  findings:
    - {status: pass, limit: 563.48}
    - {status: manual}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {wallBarEnd: 160, wallLap: 50}
    - Wall: {id: P1, storey: Z, horizontalBar: 10, fck: 25, fyk: 420}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: manual}
