- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB2, electrode: 400, plateYield: 400, weldArea: 1000}}
  derives: {"J.Vr_joint(30,420)": 180}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB2, electrode: 400, plateYield: 420, weldArea: 1000}}
  findings:
    - {status: fail}
