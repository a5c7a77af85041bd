- case: a rigid basement
  facts:
    - Basement: {top: 3.5}
  given: {rigidBasement: true}
  derives: {z0: 3.5}

- case: any other
  facts:
    - Basement: {top: 3.5}
  given: {rigidBasement: false}
  derives: {z0: 0}
