- case: on the limit
  facts:
    - Given: {kind: precast, values: {toppingConcrete.fck: 30}}
  given: {toppedFloors: true, fck_precast: 30}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: precast, values: {toppingConcrete.fck: 25}}
  given: {toppedFloors: true, fck_precast: 30}
  findings:
    - {status: fail}
