- case: a modal design
  given: {rigidBasement: true, analysis: text modal}
  findings:
    - {status: info}
