- case: within the limit
  facts:
    - Records: {pairs: 22}
  given: {recordsRun: true}
  findings:
    - {status: pass}

- case: on the limit
  facts:
    - Records: {pairs: 11}
  given: {recordsRun: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Records: {pairs: 10}
  given: {recordsRun: true}
  findings:
    - {status: fail}

- case: no records
  facts:
    - Project: {method: time-history}
  given: {recordsRun: true}
  findings:
    - {status: missing-data}
