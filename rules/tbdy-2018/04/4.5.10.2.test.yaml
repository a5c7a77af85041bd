- case: a floor 18 m across
  facts:
    - StoreyDirection: {storey: Z, direction: x, width: 18}
  derives: {e Z x: 0.9}
