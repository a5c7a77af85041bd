- case: a membrane
  facts:
    - Storey: {storey: B, basement: true}
    - FloorModel: {storey: B, flexible: true}
  given: {basementWalls: true}
  findings:
    - {status: pass}

- case: rigid, as the file asks
  facts:
    - Storey: {storey: B, basement: true}
    - FloorModel: {storey: B, flexible: false}
  given: {basementWalls: true}
  findings:
    - {status: fail}
