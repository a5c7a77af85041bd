- case: on the limit
  facts:
    - Given: {kind: precast, values: {roof.braceForce: 10, roof.angle: 60, roof.purlinStrength: 10}}
  given: {precast: true, sheeting: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: precast, values: {roof.braceForce: 10, roof.angle: 45, roof.purlinStrength: 10}}
  given: {precast: true, sheeting: true}
  findings:
    - {status: fail, demand: 14.142}
