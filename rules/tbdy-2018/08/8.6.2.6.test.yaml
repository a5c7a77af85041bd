- case: on the limit
  facts:
    - Given: {kind: precast, values: {topping: 70}}
  given: {toppedFloors: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: precast, values: {topping: 65}}
  given: {toppedFloors: true}
  findings:
    - {status: fail}
