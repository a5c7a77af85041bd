- case: pinned
  facts:
    - Given: {kind: precast, values: {mezzanine: 100, mezzanineJoint: pinned}}
  findings:
    - {status: pass}

- case: sliding
  facts:
    - Given: {kind: precast, values: {mezzanine: 100, mezzanineJoint: sliding}}
  findings:
    - {status: fail}

- case: not given
  facts:
    - Given: {kind: precast, values: {mezzanine: 100}}
  findings:
    - {status: missing-data}
