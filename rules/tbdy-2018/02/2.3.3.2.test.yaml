- case: ZF with a site-specific spectrum
  facts:
    - Hazard: {id: DD2, soil: ZF, horizontal: {0: 0.4, 4: 0.1}}
  findings:
    - {status: pass}

- case: ZF without one
  facts:
    - Hazard: {id: DD2, soil: ZF}
  findings:
    - {status: missing-data, message: site.DD2.spectrum}

- case: another soil
  facts:
    - Hazard: {id: DD2, soil: ZE}
    - Project: {soil: ZE}
  findings: []

- case: no soil class
  facts:
    - Project: {}
  findings:
    - {status: missing-data, message: site.soil}
