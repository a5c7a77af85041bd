- case: on the limit
  facts:
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 600000, fck: 30, dead: 3000, live: 1000, quake: 200}
    - CoupledLoad: {id: P1, storey: Z, area: 1200000, dead: 7000, live: 1300}
  given: {tallerConcrete: true, kZ: 0.333333333333, kQ(n): 1, P1.coupledPier Z: false}
  findings:
    - {status: pass, demand: 4500, ratio: 1}

- case: beyond the limit
  facts:
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 600000, fck: 30, dead: 3000, live: 1000, quake: 210}
    - CoupledLoad: {id: P1, storey: Z, area: 1200000, dead: 7000, live: 1300}
  given: {tallerConcrete: true, kZ: 0.333333333333, kQ(n): 1, P1.coupledPier Z: false}
  findings:
    - {status: fail}

- case: a coupled wall on the limit
  facts:
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 600000, fck: 30, dead: 3000, live: 1000, quake: 200}
    - CoupledLoad: {id: P1, storey: Z, area: 1200000, dead: 7000, live: 1300}
  given: {tallerConcrete: true, kZ: 0.333333333333, kQ(n): 1, P1.coupledPier Z: true}
  findings:
    - {status: pass, demand: 9000, ratio: 1}

- case: a coupled wall beyond it
  facts:
    - AxialLoad: {id: P1, storey: Z, wall: true, area: 600000, fck: 30, dead: 3000, live: 1000, quake: 200}
    - CoupledLoad: {id: P1, storey: Z, area: 1200000, dead: 7000, live: 1300, quake: 10}
  given: {tallerConcrete: true, kZ: 0.333333333333, kQ(n): 1, P1.coupledPier Z: true}
  findings:
    - {status: fail}
