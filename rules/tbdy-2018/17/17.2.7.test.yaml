- case: regular
  given: {byHand: true, A2: false, A3: false, B1: false, B3: false}
  findings:
    - {status: pass}

- case: a planted column
  given: {byHand: true, A2: false, A3: false, B1: false, B3: true}
  findings:
    - {status: fail}
