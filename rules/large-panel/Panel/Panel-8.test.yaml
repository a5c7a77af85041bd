- case: the thesis's wall P21, with its rounded 17 MPa
  uses: [Panel-1, TS500-6.2.5]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - WallPanel: {id: P21, storey: Z}
    - Given: {kind: panelJoints, id: J, values: {concrete.fck: 20.4}}
    - PanelSeam: {id: P21, storey: Z, entry: J, length: 7180, thickness: 160, compression: 978.05, moment: 2321.4, fck: 25.5}
  given: {P21.e_bottom Z: 14.3}
  findings:
    - {status: info, demand: 365.76, limit: 1783.4}

- case: its wall P22
  uses: [Panel-1, TS500-6.2.5]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - WallPanel: {id: P21, storey: Z}
    - Given: {kind: panelJoints, id: J, values: {concrete.fck: 20.4}}
    - PanelSeam: {id: P21, storey: Z, entry: J, length: 6570, thickness: 160, compression: 901.23, moment: 1879.3, fck: 25.5}
  given: {P21.e_bottom Z: 14.3}
  findings:
    - {status: info, demand: 332.66, limit: 1654.6}

- case: crushed
  uses: [Panel-1, TS500-6.2.5]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - WallPanel: {id: P21, storey: Z}
    - Given: {kind: panelJoints, id: J, values: {concrete.fck: 20.4}}
    - PanelSeam: {id: P21, storey: Z, entry: J, length: 7180, thickness: 160, compression: 15000, moment: 0, fck: 25.5}
  given: {P21.e_bottom Z: 14.3}
  findings:
    - {status: warning}

- case: a long wall bears on 1.2 m
  uses: [Panel-1, TS500-6.2.5]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - WallPanel: {id: P21, storey: Z}
    - Given: {kind: panelJoints, id: J, values: {concrete.fck: 20.4}}
    - PanelSeam: {id: P21, storey: Z, entry: J, length: 9000, thickness: 160, compression: 978.05, moment: 0, fck: 25.5}
  given: {P21.e_bottom Z: 14.3}
  findings:
    - {status: info, demand: 130.41}
