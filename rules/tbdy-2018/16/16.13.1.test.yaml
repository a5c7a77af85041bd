- case: design class 3
  facts:
    - Given: {kind: building, values: {slopes: 1}}
  given: {DTSn: 3, BKS: 3}
  derives: {slopes: true}

- case: design class 4
  facts:
    - Given: {kind: building, values: {slopes: 1}}
  given: {DTSn: 4, BKS: 3}
  derives: {slopes: false}
