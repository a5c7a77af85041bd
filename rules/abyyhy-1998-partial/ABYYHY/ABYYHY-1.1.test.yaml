- case: zone 2
  facts:
    - Given: {kind: inputs, values: {zone: 2}}
  derives: {A0: 0.3}

- case: zone 4
  facts:
    - Given: {kind: inputs, values: {zone: 4}}
  derives: {A0: 0.1}

- case: no such zone
  facts:
    - Given: {kind: inputs, values: {zone: 5}}
  findings:
    - {status: missing-data}
