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

- case: Tables 2.1 and 2.2, a quarter of the way along each step
  facts:
    - Hazard: {id: DD2, soil: $soil, mapShort: $Ss, mapLong: $S1}
  derives: {DD2.Fs: $Fs, DD2.F1: $F1}
  table:
    - [soil, Ss, S1, Fs, F1]
    - [ZA, 0.3125, 0.125, 0.8, 0.8]
    - [ZA, 0.8125, 0.325, 0.8, 0.8]
    - [ZA, 1.3125, 0.525, 0.8, 0.8]
    - [ZB, 0.3125, 0.125, 0.9, 0.8]
    - [ZB, 0.8125, 0.325, 0.9, 0.8]
    - [ZB, 1.3125, 0.525, 0.9, 0.8]
    - [ZC, 0.3125, 0.125, 1.3, 1.5]
    - [ZC, 0.8125, 0.325, 1.2, 1.5]
    - [ZC, 1.3125, 0.525, 1.2, 1.475]
    - [ZD, 0.3125, 0.125, 1.55, 2.35]
    - [ZD, 0.8125, 0.325, 1.175, 1.975]
    - [ZD, 1.3125, 0.525, 1, 1.775]
    - [ZE, 0.3125, 0.125, 2.225, 3.975]
    - [ZE, 0.8125, 0.325, 1.25, 2.7]
    - [ZE, 1.3125, 0.525, 0.875, 2.15]
