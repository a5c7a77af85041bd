- case: map values times site factors
  facts:
    - Hazard: {id: DD2, mapShort: 0.8, mapLong: 0.25}
  given: {DD2.Fs: 1.2, DD2.F1: 1.5}
  derives: {DD2.SDS: 0.96, DD2.SD1: 0.375}

- case: design values given directly
  facts:
    - Hazard: {id: DD3, designShort: 0.4, designLong: 0.15}
  derives: {DD3.SDS: 0.4, DD3.SD1: 0.15}

- case: a level that is not given is missing, and makes no finding itself
  facts:
    - Hazard: {id: DD1}
  derives: {DD1.SDS: missing, DD1.Sae(1): missing}
  findings: []
