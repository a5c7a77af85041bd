- case: the thesis's joint, with its two steels as one and its rounded 13 MPa
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: panelJoints, id: J, values: {surface: keyed, count: 12, keyWidth: 85, keyHeight: 95, keyDepth: 20, angle: 26.5, concrete.fck: 19.5, bars.area: 2237.62}}
    - PanelSeam: {id: J, storey: Z, entry: J, vertical: true, length: 2700, thickness: 160, shear: 287.09, fyk: 420}
    - WallPanel: {id: P21, storey: Z, length: 7180, thickness: 160, moment: 1402.8}
  derives: {J.A_ke Z: 96900, J.omega_j Z: 0.16734, P21.V_hand(3.44) Z: 23.97, P21.V_hand(0.51) Z: 287.09, P21.V_hand(2.61) Z: 138.14}
  findings:
    - {status: info, demand: 382.79, limit: 800.89}
    - {status: warning, demand: 19.5}

- case: plain, with few bars
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: panelJoints, id: J, values: {surface: plain, count: 12, keyWidth: 85, keyHeight: 95, keyDepth: 20, angle: 26.5, concrete.fck: 20, bars.area: 100}}
    - PanelSeam: {id: J, storey: Z, entry: J, vertical: true, length: 2700, thickness: 160, shear: 287.09, fyk: 420}
    - WallPanel: {id: P21, storey: Z, length: 7180, thickness: 160, moment: 1402.8}
  findings:
    - {status: warning, limit: 25.2}
    - {status: warning, limit: 0.01}

- case: the ceiling, and steep keys
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: panelJoints, id: J, values: {surface: keyed, count: 12, keyWidth: 85, keyHeight: 95, keyDepth: 20, angle: 35, concrete.fck: 30, bars.area: 9000}}
    - PanelSeam: {id: J, storey: Z, entry: J, vertical: true, length: 2700, thickness: 160, shear: 287.09, fyk: 420}
    - WallPanel: {id: P21, storey: Z, length: 7180, thickness: 160, moment: 1402.8}
  findings:
    - {status: info, limit: 2592}
    - {status: warning}

- case: a rough face and a plain one
  facts:
    - Given: {kind: panelJoints, id: J, values: {surface: $face}}
    - PanelSeam: {id: J, storey: Z, entry: J, length: 2700, thickness: 160}
  derives: {J.beta_2 Z: $b2, J.beta_3 Z: $b3}
  table:
    - [face, b2, b3]
    - [keyed, 0.9, 0.75]
    - [plain, 0.6, 0.5]

- case: keys on just over a fifth of the face
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: panelJoints, id: J, values: {surface: keyed, count: 11, keyWidth: 85, keyHeight: 95, keyDepth: 20, angle: 26.5, concrete.fck: 19.5, bars.area: 2237.62}}
    - PanelSeam: {id: J, storey: Z, entry: J, vertical: true, length: 2700, thickness: 160, shear: 287.09, fyk: 420}
    - WallPanel: {id: P21, storey: Z, length: 7180, thickness: 160, moment: 1402.8}
  derives: {J.beta_1 Z: 0.07}

- case: keys on their limits
  facts:
    - Given: {kind: panelJoints, id: J, values: {surface: keyed, concrete.fck: 30, keyHeight: $h, keyDepth: 10, angle: $angle}}
  findings:
    - {status: $status, rule: keys}
  table:
    - [h, angle, status]
    - [50, 30, info]
    - [80, 30, warning]
    - [50, 31, warning]

- case: just past the first branch
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: panelJoints, id: J, values: {surface: keyed, count: 12, keyWidth: 85, keyHeight: 95, keyDepth: 20, angle: 26.5, concrete.fck: 19.5, bars.area: 2100}}
    - PanelSeam: {id: J, storey: Z, entry: J, vertical: true, length: 2700, thickness: 160, shear: 287.09, fyk: 420}
    - WallPanel: {id: P21, storey: Z, length: 7180, thickness: 160, moment: 1402.8}
  findings:
    - {status: info, limit: 757.54}
    - {status: warning}
