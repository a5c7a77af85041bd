- case: the thesis's strips
  uses: [TS500-6.2.5, Panel-1]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - WallPanel: {id: P, storey: Z}
    - Given: {kind: panelJoints, id: J, values: {concrete.fck: 19.5, bars.area: 1232}}
    - PanelSeam: {id: P, storey: Z, entry: J, length: 1250, thickness: 160, shear: 400, leastCompression: 70.4, fyk: 420}
  given: {P.beta_1 Z: 0.07, P.beta_2 Z: 0.9, P.beta_3 Z: 0.75, P.A_ke Z: 81000}
  derives: {"P.V_pulled(101250,258720,141600) Z": 139855, "P.V_pressed(60750,200000,517440,211200) Z": 653762.5, "P.V_pressed(81000,200000,517440,352000) Z": 777790, "P.V_pressed(81000,265600,517440,516000) Z": 917846}
  findings:
    - {status: info, limit: 566.59}

- case: half of it in tension
  uses: [TS500-6.2.5, Panel-1]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - WallPanel: {id: P, storey: Z}
    - Given: {kind: panelJoints, id: J, values: {concrete.fck: 19.5, bars.area: 1232}}
    - PanelSeam: {id: P, storey: Z, entry: J, length: 1250, thickness: 160, shear: 400, leastCompression: 0, fyk: 420, moment: 100}
  given: {P.beta_1 Z: 0.07, P.beta_2 Z: 0.9, P.beta_3 Z: 0.75, P.A_ke Z: 81000}
  derives: {P.pulled Z: 0.5, P.T_seam Z: 120}
  findings:
    - {status: warning, limit: 450.69}

- case: the cap, and just past the first branch
  uses: [TS500-6.2.5, Panel-1]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - WallPanel: {id: P, storey: Z}
    - Given: {kind: panelJoints, id: J, values: {concrete.fck: 19.5, bars.area: 1232}}
    - PanelSeam: {id: P, storey: Z, entry: J, length: 1250, thickness: 160, shear: 400, leastCompression: 70.4, fyk: 420}
  given: {P.beta_1 Z: 0.07, P.beta_2 Z: 0.9, P.beta_3 Z: 0.75, P.A_ke Z: 81000}
  derives: {"P.V_pressed(81000,100000,517440,352000) Z": 390000, "P.V_pressed(0,200000,400000,0) Z": 352000}
