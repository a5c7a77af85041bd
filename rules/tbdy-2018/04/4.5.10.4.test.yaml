- case: a flexible floor
  facts:
    - FloorModel: {storey: Z, flexible: true}
  findings:
    - {status: info}
