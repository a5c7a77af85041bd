- case: two of 20 mm in C30
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, dowels: 2, dowelDiameter: 20, edgeDistance: 121}}
  derives: {"J.Vr_joint(30,420)": 47.86}
  findings:
    - {status: pass}

- case: two of 24 mm in C40, at just six diameters
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, dowels: 2, dowelDiameter: 24, edgeDistance: 144}}
  derives: {"J.Vr_joint(40,420)": 79.58}
  findings:
    - {status: fail}
