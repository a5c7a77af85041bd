- case: within the limit
  facts:
    - Notes: {spliceStagger: 800}
  findings:
    - {status: pass}

- case: on the limit
  facts:
    - Notes: {spliceStagger: 600}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Notes: {spliceStagger: 590}
  findings:
    - {status: fail}

- case: all laps
  facts:
    - Notes: {}
  findings:
    - {status: manual}
