- case: with files
  facts:
    - Project: {method: time-history}
    - Records: {accelerograms: true, level: DD2}
  derives: {recordsRun: true}

- case: with spectra alone
  facts:
    - Project: {method: time-history}
    - Records: {level: DD2}
  findings:
    - {status: missing-data}
