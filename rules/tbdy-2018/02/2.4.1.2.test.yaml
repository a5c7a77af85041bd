- case: above the floor, and on it
  uses: [2.3.4.1]
  facts:
    - Hazard: {id: DD2, designShort: 1, horizontal: {0: 0.5, 0.1: 0.9, 0.5: 1.0}}
  given: {DD2.SDS: 1.0, DD2.SD1: 0.5}
  findings:
    - {status: pass, ratio: 0.72}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 0.9}

- case: every given point is above the floor, but the line cuts the corner at TB
  uses: [2.3.4.1]
  facts:
    - Hazard: {id: DD2, designShort: 1, horizontal: {0: 0.4, 0.1: 1.0, 1: 0.46}}
  given: {DD2.SDS: 1.0, DD2.SD1: 0.5}
  findings:
    - {status: fail, demand: 0.76, limit: 0.9}

- case: vertical, on the floor at the start and under it on the plateau
  uses: [2.3.4.1, 2.3.5]
  facts:
    - Hazard: {id: DD2, designShort: 1, vertical: {0: 0.288, 0.04: 0.75, 0.2: 0.7}}
  given: {DD2.SDS: 1.0, DD2.SD1: 0.6}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 0.96}
    - {status: fail, demand: 0.7, limit: 0.72}
