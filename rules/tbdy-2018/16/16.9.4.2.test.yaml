- case: on the limit
  facts:
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K}}
    - Given: {kind: pileTypes, id: K, values: {displacement: 20, allowedDisplacement: 20, inertialMoment: 300, momentStrength: 300}}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K}}
    - Given: {kind: pileTypes, id: K, values: {displacement: 21, allowedDisplacement: 20, inertialMoment: 310, momentStrength: 300}}
  findings:
    - {status: fail}
    - {status: fail}
