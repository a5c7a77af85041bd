- case: class 1
  given: {BKS: 1}
  derives: {I: 1.5}

- case: class 2
  given: {BKS: 2}
  derives: {I: 1.2}

- case: class 3
  given: {BKS: 3}
  derives: {I: 1.0}
