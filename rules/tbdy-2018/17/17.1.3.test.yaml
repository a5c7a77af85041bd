- case: a home
  facts:
    - Project: {use: residential}
  given: {simplified: true, BKS: 3}
  findings:
    - {status: pass}

- case: a car park
  facts:
    - Project: {use: carpark}
  given: {simplified: true, BKS: 3}
  findings:
    - {status: fail}

- case: not given
  facts:
    - Project: {}
  given: {simplified: true, BKS: 3}
  findings:
    - {status: missing-data}
