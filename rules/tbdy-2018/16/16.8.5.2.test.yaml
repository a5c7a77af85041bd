- case: on the limit
  facts:
    - Given: {kind: tieBeams, id: B, values: {from: T1, to: T2, rise: 500}}
    - Footing: {id: T1, thickness: 0.5}
    - Footing: {id: T2, thickness: 0.7}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: tieBeams, id: B, values: {from: T1, to: T2, rise: 600}}
    - Footing: {id: T1, thickness: 0.5}
    - Footing: {id: T2, thickness: 0.7}
  findings:
    - {status: fail}
