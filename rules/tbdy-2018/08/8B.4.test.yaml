- case: on the limit
  facts:
    - Given: {kind: precast, values: {roof.braceForce: 10, roof.angle: 45, roof.fastenerStrength: 1.5, roof.fasteners: 10}}
  given: {precast: true, sheeting: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: precast, values: {roof.braceForce: 10, roof.angle: 45, roof.fastenerStrength: 1.5, roof.fasteners: 9}}
  given: {precast: true, sheeting: true}
  findings:
    - {status: fail}
