- case: an ordinary building
  facts:
    - Project: {}
  given: {advanced: false, tall: false}
  derives: {deformationBased: false}

- case: an advanced target
  facts:
    - Project: {}
  given: {advanced: true, tall: false}
  derives: {deformationBased: true}
