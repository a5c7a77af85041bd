- case: records given as files
  facts:
    - Project: {method: time-history}
    - Records: {accelerograms: true, level: DD2}
  findings:
    - {status: info}
