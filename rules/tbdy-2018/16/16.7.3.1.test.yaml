- case: a pad and a pile cap
  facts:
    - Given: {kind: building, values: {footings: 2}}
    - Given: {kind: footings, id: A, values: {kind: pad}}
    - Given: {kind: footings, id: B, values: {kind: pile-cap}}
    - Footing: {id: A, members: 1}
  derives: {shallow: true, piled: true, separateFootings: true}
  findings:
    - {status: info}

- case: a member on neither
  facts:
    - Given: {kind: building, values: {footings: 2}}
    - Given: {kind: footings, id: A, values: {kind: pad}}
    - Given: {kind: footings, id: B, values: {kind: pile-cap}}
    - Footing: {id: A, members: 1}
    - Unfounded: {id: S9, storey: Z}
  findings:
    - {status: missing-data}

- case: none given
  facts:
    - Given: {kind: building}
    - Given: {kind: footings, id: A, values: {kind: pad}}
    - Given: {kind: footings, id: B, values: {kind: pile-cap}}
    - Footing: {id: A, members: 1}
  derives: {shallow: missing, piled: missing}
