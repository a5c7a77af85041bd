- case: sand
  facts:
    - Footing: {id: T, kind: pad, length: 3, width: 2, thickness: 0.7, depth: 1.35, embedment: 1.35}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10, friction: 30}}
    - Given: {kind: ground, values: {waterDepth: 9}}
    - Overburden: {stress: {0: 0, 10: 180}}
  given: {gamma_w: 9.81, gamma_Rp: 1.4}
  derives: {T.Rpt: 54}

- case: clay
  facts:
    - Footing: {id: T, kind: pad, length: 3, width: 2, thickness: 0.7, depth: 1.35, embedment: 1.35}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10, cu: 20}}
    - Given: {kind: ground, values: {waterDepth: 9}}
    - Overburden: {stress: {0: 0, 10: 180}}
  given: {gamma_w: 9.81, gamma_Rp: 1.4}
  derives: {T.Rpt: 58}

- case: fill
  facts:
    - Footing: {id: T, kind: pad, length: 3, width: 2, thickness: 0.7, depth: 1.35, embedment: 1.35}
    - Given: {kind: soilLayers, id: A, values: {top: 0, bottom: 10}}
    - Given: {kind: ground, values: {waterDepth: 9}}
    - Overburden: {stress: {0: 0, 10: 180}}
  given: {gamma_w: 9.81, gamma_Rp: 1.4}
  derives: {T.Rpt: 0}
