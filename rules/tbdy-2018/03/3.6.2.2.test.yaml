- case: a regular plan
  given: {A2: false, A3: false}
  derives: {irregularFloors: false}

- case: projections
  given: {A2: false, A3: true}
  derives: {irregularFloors: true}
