- case: between two columns
  facts:
    - Hazard: {id: DD2, soil: ZE, mapShort: 0.6, mapLong: 0.25}
  derives: {DD2.Fs: 1.54, DD2.F1: 3.05}

- case: on a column
  facts:
    - Hazard: {id: DD2, soil: ZD, mapShort: 0.75, mapLong: 0.4}
  derives: {DD2.Fs: 1.2, DD2.F1: 1.9}

- case: level beyond the first and the last column
  facts:
    - Hazard: {id: DD4, soil: ZD, mapShort: 0.1, mapLong: 0.03}
    - Hazard: {id: DD1, soil: ZC, mapShort: 2.2, mapLong: 0.9}
  derives: {DD4.Fs: 1.6, DD4.F1: 2.4, DD1.Fs: 1.2, DD1.F1: 1.4}

- case: ZF has no factors
  facts:
    - Hazard: {id: DD2, soil: ZF, mapShort: 1, mapLong: 0.3}
  derives: {DD2.Fs: missing}
  findings:
    - {status: missing-data, message: site.DD2.SDS}

- case: no soil class
  facts:
    - Hazard: {id: DD2, mapShort: 1, mapLong: 0.3}
  findings:
    - {status: missing-data, message: site.soil}
