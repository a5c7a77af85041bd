- case: it does
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, opening.selfCentring: true}}
  given: {timeHistory: true}
  findings:
    - {status: pass}

- case: it does not
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, opening.selfCentring: false}}
  given: {timeHistory: true}
  findings:
    - {status: fail}
