- case: with walls
  facts:
    - StoreyDirection: {storey: Z, direction: x}
  given: {byHand: true, V_s Z: 900, k_walls Z x: 16}
  derives: {Vkol_sum Z x: 300}

- case: without
  facts:
    - StoreyDirection: {storey: Z, direction: x}
  given: {byHand: true, V_s Z: 900, k_walls Z x: 0}
  derives: {Vkol_sum Z x: 900}
