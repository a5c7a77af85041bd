- case: three sides, periods on the limit
  facts:
    - Basement: {walledSides: 3, wholeX: 0.55, upperX: 0.5, wholeY: 0.5, upperY: 0.5}
  derives: {rigidBasement: true}

- case: two sides
  facts:
    - Basement: {walledSides: 2, wholeX: 0.5, upperX: 0.5, wholeY: 0.5, upperY: 0.5}
  derives: {rigidBasement: false}

- case: too flexible along Y
  facts:
    - Basement: {walledSides: 4, wholeX: 0.5, upperX: 0.5, wholeY: 0.56, upperY: 0.5}
  derives: {rigidBasement: false}

- case: no basement
  facts:
    - Project: {}
  derives: {rigidBasement: false}

- case: just too flexible in y
  facts:
    - Basement: {walledSides: 3, wholeX: 0.55, upperX: 0.5, wholeY: 0.551, upperY: 0.5}
  derives: {rigidBasement: false, closedShare: 0.8}

- case: just too flexible in x
  facts:
    - Basement: {walledSides: 3, wholeX: 0.551, upperX: 0.5, wholeY: 0.5, upperY: 0.5}
  derives: {rigidBasement: false}
