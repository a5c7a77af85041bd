- case: above, on and under the limit within the band; what lies outside it is not judged
  facts:
    - Records: {fitting: scaled, level: DD2, resultant: {0: 0.1, 0.2: 1.5, 1: 1.3, 1.5: 1.2, 3: 0.1}}
  given: {Tr x: 1.0, Tr y: 1.0, DD2.Sae(T): 1.0}
  derives: {Tlow: 0.2, Thigh: 1.5}
  findings:
    - {status: pass, demand: 1.5}
    - {status: pass, ratio: 1}
    - {status: fail, demand: 1.2, limit: 1.3}

- case: the spectra stop short of the band
  facts:
    - Records: {fitting: scaled, level: DD2, resultant: {0: 1.5, 1: 1.5}}
  given: {Tr x: 1.0, Tr y: 0.5, DD2.Sae(T): 1.0}
  findings:
    - {status: missing-data, message: T = 1.5}
