- case: regular, on both limits
  facts:
    - Project: {method: equivalent-load}
  given: {eta_bi Z x: 2.0, B2: false, DTSn: 1, BYS: 4}
  findings:
    - {status: pass, ratio: 1}

- case: a soft storey
  facts:
    - Project: {method: equivalent-load}
  given: {eta_bi Z x: 1.1, B2: true, DTSn: 1, BYS: 4}
  findings:
    - {status: fail, limit: 5}

- case: much torsion in design class 3
  facts:
    - Project: {method: equivalent-load}
  given: {eta_bi Z x: 2.1, B2: false, DTSn: 3, BYS: 5}
  findings:
    - {status: fail, limit: 6}

- case: regular in design class 4
  facts:
    - Project: {method: equivalent-load}
  given: {eta_bi Z x: 1.1, B2: false, DTSn: 4, BYS: 7}
  findings:
    - {status: pass, limit: 5}

- case: no method given
  facts:
    - Project: {}
    - Drift: {}
  findings:
    - {status: missing-data, message: method}
