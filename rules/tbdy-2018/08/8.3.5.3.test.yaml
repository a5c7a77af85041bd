- case: on the limit
  uses: [2.3.4.1, 2.4.1.1, 8.3.2.1, TS500-6.2.5]
  facts:
    - Hazard: {id: DD2, designShort: 0.6}
    - Direction: {direction: x}
    - Direction: {direction: y}
    - Given: {kind: connections, id: J, values: {type: MFB3, cheekTies.area: 100}}
    - BeamEnd: {id: K1, storey: Z, direction: x, connection: J, roof: true, deadShear: 100, fyk: 460}
  given: {roofPinned: true, DD2.SDS: 0.6, DD2.SD1: 0.3, Tp x: 0.3, Tp y: 0.3, R x: 3, R y: 3, D x: 2, D y: 2, I: 1, n: 0.3}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [2.3.4.1, 2.4.1.1, 8.3.2.1, TS500-6.2.5]
  facts:
    - Hazard: {id: DD2, designShort: 0.6}
    - Direction: {direction: x}
    - Direction: {direction: y}
    - Given: {kind: connections, id: J, values: {type: MFB3, cheekTies.area: 90}}
    - BeamEnd: {id: K1, storey: Z, direction: x, connection: J, roof: true, deadShear: 100, fyk: 460}
  given: {roofPinned: true, DD2.SDS: 0.6, DD2.SD1: 0.3, Tp x: 0.3, Tp y: 0.3, R x: 3, R y: 3, D x: 2, D y: 2, I: 1, n: 0.3}
  findings:
    - {status: fail}
