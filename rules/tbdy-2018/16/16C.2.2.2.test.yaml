- case: on the limit
  facts:
    - Given: {kind: ground, values: {interaction.records: 11}}
  given: {interaction: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: ground, values: {interaction.records: 7}}
  given: {interaction: true}
  findings:
    - {status: fail}
