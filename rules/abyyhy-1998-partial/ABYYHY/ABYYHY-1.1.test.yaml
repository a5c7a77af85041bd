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

- case: the zones
  facts:
    - Given: {kind: inputs, values: {zone: $zone}}
  derives: {A0: $A0}
  findings:
    - {status: info}
  table:
    - [zone, A0]
    - [1, 0.4]
    - [2, 0.3]
    - [3, 0.2]
    - [4, 0.1]
