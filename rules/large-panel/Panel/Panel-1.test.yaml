- case: the thesis's wall P21
  uses: [TS500-8.1.4]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 5.9, leverArm: 2.16}}
    - Given: {kind: panels, id: A, values: {outer: true, span: 7, horizontalTie.area: 804, crossTie.area: 0.1, verticalTie.area: 1232, tieWidth: 100, tieDepth: 100}}
    - WallPanel: {id: P21, storey: Z, entry: A, length: 7180, thickness: 160, dead: 300, live: 60, leastCompression: 891.96, moment: 1402.8, fyk: 420}
  given: {VtE x: 1905.07, floorWidth Z: 14.65}
  derives: {T_chord: 209.57, "sigma_edge(891.96,1402.8,7180,160)": 1.797, "l_tension(891.96,1402.8,7180,160)": 858.3, "T_edge(891.96,1402.8,7180,160)": 16.76}
  findings:
    - {status: info, limit: 712.83}
    - {status: info, limit: 74.83}
    - {status: info, limit: 1074.6}
    - {status: info, ratio: 1}

- case: its wall P22
  uses: [TS500-8.1.4]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 5.9, leverArm: 2.16}}
    - Given: {kind: panels, id: A, values: {outer: true, span: 7, horizontalTie.area: 804, crossTie.area: 0.1, verticalTie.area: 1232, tieWidth: 100, tieDepth: 100}}
    - WallPanel: {id: P21, storey: Z, entry: A, length: 6570, thickness: 160, dead: 300, live: 60, leastCompression: 891.96, moment: 1402.8, fyk: 420}
  given: {VtE x: 1905.07, floorWidth Z: 14.65}
  findings:
    - {status: info, limit: 983.3}

- case: P22 under the uplift that the thesis did not check
  uses: [TS500-8.1.4]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 5.9, leverArm: 2.16}}
    - Given: {kind: panels, id: A, values: {outer: true, span: 7, horizontalTie.area: 804, crossTie.area: 0.1, verticalTie.area: 1232, tieWidth: 100, tieDepth: 100}}
    - WallPanel: {id: P21, storey: Z, entry: A, length: 6570, thickness: 160, dead: 300, live: 60, leastCompression: -171.5, moment: 1402.8, fyk: 420}
  given: {VtE x: 1905.07, floorWidth Z: 14.65}
  findings:
    - {status: warning, limit: 1400.5}

- case: an inner wall with a small tie beam
  uses: [TS500-8.1.4]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 5.9, leverArm: 2.16}}
    - Given: {kind: panels, id: A, values: {outer: false, span: 7, horizontalTie.area: 804, crossTie.area: 0.1, verticalTie.area: 1232, tieWidth: 55, tieDepth: 100}}
    - WallPanel: {id: P21, storey: Z, entry: A, length: 7180, thickness: 160, dead: 300, live: 60, leastCompression: 891.96, moment: 1402.8, fyk: 420}
  given: {VtE x: 1905.07, floorWidth Z: 14.65}
  findings:
    - {status: info, limit: 261.9}
    - {status: warning}
    - {status: warning}

- case: the least width of a tie beam
  uses: [TS500-8.1.4]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 5.9, leverArm: 2.16}}
    - Given: {kind: panels, id: A, values: {outer: true, span: 7, horizontalTie.area: 804, crossTie.area: 0.1, verticalTie.area: 1232, tieWidth: 60, tieDepth: 200}}
    - WallPanel: {id: P21, storey: Z, entry: A, length: 7180, thickness: 160, dead: 300, live: 60, leastCompression: 891.96, moment: 1402.8, fyk: 420}
  given: {VtE x: 1905.07, floorWidth Z: 14.65}
  findings:
    - {status: info, demand: 60, limit: 60}

- case: the least ties of a light outer panel
  uses: [TS500-8.1.4]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 5.9, leverArm: 2.16}}
    - Given: {kind: panels, id: A, values: {outer: true, span: 7, horizontalTie.area: 804, crossTie.area: 0.1, verticalTie.area: 1232, tieWidth: 100, tieDepth: 100}}
    - WallPanel: {id: P21, storey: Z, entry: A, length: 7180, thickness: 160, dead: 300, live: 60, leastCompression: 891.96, moment: 1402.8, fyk: 420}
  given: {VtE x: 10, floorWidth Z: 14.65}
  findings:
    - {status: info, limit: 238.1}

- case: two bars of 10 mm in a short inner panel
  uses: [TS500-8.1.4]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 5.9, leverArm: 2.16}}
    - Given: {kind: panels, id: A, values: {outer: false, span: 2, horizontalTie.area: 804, crossTie.area: 0.1, verticalTie.area: 1232, tieWidth: 100, tieDepth: 100}}
    - WallPanel: {id: P21, storey: Z, entry: A, length: 7180, thickness: 160, dead: 300, live: 60, leastCompression: 891.96, moment: 1402.8, fyk: 420}
  given: {VtE x: 1905.07, floorWidth Z: 14.65}
  findings:
    - {status: info, limit: 157.08}

- case: a heavy, thick panel
  uses: [TS500-8.1.4]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 5.9, leverArm: 2.16}}
    - Given: {kind: panels, id: A, values: {outer: true, span: 7, horizontalTie.area: 804, crossTie.area: 0.1, verticalTie.area: 1500, tieWidth: 100, tieDepth: 100}}
    - WallPanel: {id: P21, storey: Z, entry: A, length: 7180, thickness: 400, dead: 7120, live: 60, leastCompression: 891.96, moment: 1402.8, fyk: 420}
  given: {VtE x: 1905.07, floorWidth Z: 14.65}
  findings:
    - {status: info, limit: 85.034}
    - {status: info, limit: 1436}
