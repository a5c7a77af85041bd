- case: shells
  uses: [4.5.8.1]
  facts:
    - WallModel: {shells: true, meshSize: 1}
  given: {P1.needsShells Z: true}
  findings:
    - {status: info, message: 0.25 on bending}
    - {status: pass}

- case: bars, as the file asks
  uses: [4.5.8.1]
  facts:
    - WallModel: {shells: false}
  given: {P1.needsShells Z: true}
  findings:
    - {status: fail}
