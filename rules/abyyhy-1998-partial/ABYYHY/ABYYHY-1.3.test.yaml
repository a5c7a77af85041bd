- case: the three branches on Z3
  facts:
    - Given: {kind: inputs, values: {siteClass: Z3}}
  given: {A0: 0.4, I: 1}
  derives: {S(0.075): 1.75, S(0.6): 2.5, S(0.784): 2.0184, Sae(0.3): 1}

- case: a class of the 2018 code
  facts:
    - Given: {kind: inputs, values: {siteClass: ZC}}
  findings:
    - {status: missing-data}

- case: the corner periods
  facts:
    - Given: {kind: inputs, values: {siteClass: $site}}
  given: {A0: 0.4, I: 1}
  derives: {TA: $TA, TB: $TB}
  table:
    - [site, TA, TB]
    - [Z1, 0.1, 0.3]
    - [Z2, 0.15, 0.4]
    - [Z4, 0.2, 0.9]
