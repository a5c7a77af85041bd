- case: on the limit
  facts:
    - Given: {kind: ground, values: {survey.classifiedDepth: 15}}
  given: {specialSoil: true, profiled: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: manual}

- case: beyond the limit
  facts:
    - Given: {kind: ground, values: {survey.classifiedDepth: 12}}
  given: {specialSoil: true, profiled: true}
  findings:
    - {status: fail}
    - {status: manual}
