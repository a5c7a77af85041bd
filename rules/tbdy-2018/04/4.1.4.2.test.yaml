- case: an advanced target
  given: {advanced: true}
  findings:
    - {status: info}

- case: a normal target
  given: {advanced: false}
  findings: []
