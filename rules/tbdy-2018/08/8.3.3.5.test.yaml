- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, tieSpacing: 50, endLength: 400, dowelLength: 400}}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: manual}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MFB1, tieSpacing: 60, endLength: 380, dowelLength: 400}}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: manual}
