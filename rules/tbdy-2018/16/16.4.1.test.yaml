- case: ZC by its velocity
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 361, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {soilClass: 3}
  findings:
    - {status: pass}

- case: on the boundary it is ZD
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 360, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {soilClass: 4}
  findings:
    - {status: fail}

- case: the softer class of its blow counts
  facts:
    - Project: {soil: ZD}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 361, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  findings:
    - {status: pass}

- case: a softer class that nothing gives
  facts:
    - Project: {soil: ZE}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 361, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  findings:
    - {status: fail}

- case: the other boundaries, from above
  facts:
    - Project: {soil: ZA}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 1501, N60_30: 50.5, cu30: 251, measured: true, liquefiable: false, leastClass: 1}
  derives: {classByVs: 1, classByN: 3, classByCu: 3}

- case: the upper boundaries
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 1500, N60_30: 15, cu30: 250, measured: true, liquefiable: false, leastClass: 1}
  derives: {classByVs: 2, classByN: 4, classByCu: 4}

- case: the middle boundaries
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 760, N60_30: 14.9, cu30: 70, measured: true, liquefiable: false, leastClass: 1}
  derives: {classByVs: 3, classByN: 5, classByCu: 4}

- case: the lower boundaries
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 180, N60_30: 50, cu30: 69.5, measured: true, liquefiable: false, leastClass: 1}
  derives: {classByVs: 4, classByCu: 5}

- case: loose
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 179, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {soilClass: 5}

- case: no velocities
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: missing, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {soilClass: 4}

- case: liquefiable
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: 361, N60_30: 50, cu30: missing, measured: true, liquefiable: true, leastClass: 1}
  derives: {soilClass: 6}

- case: soft clay over 3 m
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: clay, top: 0, bottom: 3.05, cu: 24.9, plasticity: 20.2, waterContent: 40.4}}
  given: {Df: 0, Vs30: 361, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {soilClass: 5}

- case: "3 m of it"
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: clay, top: 0, bottom: 3, cu: 24, plasticity: 21, waterContent: 41}}
  given: {Df: 0, Vs30: 361, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {soilClass: 3}

- case: peat over 3 m
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: peat, top: 0, bottom: 3.05}}
  given: {Df: 0, Vs30: 361, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {soilClass: 6}

- case: plastic clay over 8 m
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: clay, top: 0, bottom: 8.05, cu: 80, plasticity: 50.5}}
  given: {Df: 0, Vs30: 361, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {soilClass: 6}

- case: firm clay over 35 m
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: clay, top: 0, bottom: 35.2, cu: 49.5, plasticity: 20}}
  given: {Df: 0, Vs30: 361, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {soilClass: 6}

- case: the limits of velocity
  facts:
    - Project: {soil: ZC}
    - Overburden: {depth: 40}
    - Given: {kind: ground, values: {sensitive: false}}
    - Given: {kind: soilLayers, id: A, values: {kind: sand, top: 0, bottom: 40}}
  given: {Df: 0, Vs30: $Vs, N60_30: 50, cu30: missing, measured: true, liquefiable: false, leastClass: 1}
  derives: {classByVs: $class}
  table:
    - [Vs, class]
    - [761, 2]
    - [760, 3]

- case: clays on the limits of strength
  facts:
    - Given: {kind: soilLayers, id: A, values: {kind: clay, top: 0, bottom: 5, cu: 25, plasticity: 30, waterContent: 50}}
    - Given: {kind: soilLayers, id: B, values: {kind: clay, top: 5, bottom: 9, cu: 50, plasticity: 30, waterContent: 50}}
  given: {Df: 0}
  derives: {A.h_soft: 0, A.h_firm: 5, B.h_firm: 0}
