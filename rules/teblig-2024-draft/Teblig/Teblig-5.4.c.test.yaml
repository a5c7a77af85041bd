- case: on the limit
  given: {ordinaryFrames: true, eta_bi Z x: 1.4}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  given: {ordinaryFrames: true, eta_bi Z x: 1.41}
  findings:
    - {status: fail}
