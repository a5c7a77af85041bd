- case: on the limit
  facts:
    - Given: {kind: precast, values: {topping: 100, toppingMesh.area: 0.15}}
  given: {toppedFloors: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: precast, values: {topping: 100, toppingMesh.area: 0.14}}
  given: {toppedFloors: true}
  findings:
    - {status: fail}
