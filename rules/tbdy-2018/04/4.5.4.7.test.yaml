- case: a coupled system
  uses: [4.5.8.1]
  given: {coupledWalls: true}
  findings:
    - {status: info, message: 0.15}
