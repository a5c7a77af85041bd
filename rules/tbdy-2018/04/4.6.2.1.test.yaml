- case: equivalent loads
  facts:
    - Project: {method: equivalent-load}
  derives: {analysis: text equivalent-load}

- case: no method given
  facts:
    - Project: {}
  derives: {analysis: text modal}
