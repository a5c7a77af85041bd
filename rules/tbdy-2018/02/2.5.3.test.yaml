- case: above, on and under the spectrum
  facts:
    - Records: {fitting: matched, level: DD1, component: {0.1: 1.1, 1: 1.0, 2: 0.9}}
  given: {DD1.Sae(T): 1.0, Tlow: 0.1, Thigh: 1}
  findings:
    - {status: pass, demand: 1.1}
    - {status: pass, ratio: 1}
    - {status: fail, demand: 0.9}

- case: the spectra stop short of the band
  facts:
    - Records: {fitting: matched, level: DD1, component: {0.1: 1.1, 1: 1.0}}
  given: {DD1.Sae(T): 1.0, Tlow: 0.1, Thigh: 2}
  findings:
    - {status: missing-data}

- case: under the spectrum at an end of the band
  facts:
    - Records: {fitting: matched, level: DD1, component: {0.1: 1.1, 2: 0.9}}
  given: {DD1.Sae(T): 1.0, Tlow: 0.1, Thigh: 2}
  findings:
    - {status: fail, rule: ends of the band, demand: 0.9}
    - {status: fail, rule: matched records}
