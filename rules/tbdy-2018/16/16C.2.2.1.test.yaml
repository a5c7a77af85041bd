- case: on the limit
  facts:
    - Given: {kind: ground, values: {interaction.boundaryDistance: 60}}
  given: {methodI: true, floorLength Z: 20}
  findings:
    - {status: pass, ratio: 1}
    - {status: manual}

- case: beyond the limit
  facts:
    - Given: {kind: ground, values: {interaction.boundaryDistance: 59}}
  given: {methodI: true, floorLength Z: 20}
  findings:
    - {status: fail}
    - {status: manual}
