- case: given
  facts:
    - Hazard: {id: DD2, designShort: 1}
  derives: {designLevel: text DD2}
  findings:
    - {status: info}

- case: not given
  facts:
    - Hazard: {id: DD2}
  findings:
    - {status: missing-data, message: site.DD2}
