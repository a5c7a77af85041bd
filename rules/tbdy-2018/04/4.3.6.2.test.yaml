- case: a modal design
  given: {rigidBasement: true, modal: true, D_alt: 1.5}
  findings:
    - {status: info, message: D = 1.5}
