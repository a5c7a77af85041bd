- case: on the limit
  facts:
    - Material: {id: S, fck: 30}
  given: {precast: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Material: {id: S, fck: 25}
  given: {precast: true}
  findings:
    - {status: fail}
