- case: shells
  uses: [4.5.8.1]
  facts:
    - WallModel: {shells: true}
  given: {basementWalls: true}
  findings:
    - {status: pass}

- case: bars, as the file asks
  uses: [4.5.8.1]
  facts:
    - WallModel: {shells: false}
  given: {basementWalls: true}
  findings:
    - {status: fail}
