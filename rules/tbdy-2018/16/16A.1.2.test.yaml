- case: on the limit
  facts:
    - Given: {kind: building, values: {boreholes: 2}}
    - Storey: {storey: Z, index: 1, grossArea: 600}
  given: {BYS: 4}
  findings:
    - {status: pass, ratio: 1}

- case: a little more area
  facts:
    - Given: {kind: building, values: {boreholes: 2}}
    - Storey: {storey: Z, index: 1, grossArea: 601}
  given: {BYS: 4}
  findings:
    - {status: fail, limit: 3}

- case: a high building
  facts:
    - Given: {kind: building, values: {boreholes: 2}}
    - Storey: {storey: Z, index: 1, grossArea: 600}
  given: {BYS: 3}
  findings:
    - {status: fail, limit: 3}

- case: a wide one
  facts:
    - Given: {kind: building, values: {boreholes: 2}}
    - Storey: {storey: Z, index: 1, grossArea: 1001}
  given: {BYS: 4}
  findings:
    - {status: fail, limit: 5}
