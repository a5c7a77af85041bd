- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB3, cheek: 150, dowels: 1}}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB3, cheek: 140, dowels: 1}}
  findings:
    - {status: fail}
