- case: five storeys on firm soil
  facts:
    - Project: {storeys: 5}
    - Given: {kind: inputs, values: {siteClass: Z1}}
  derives: {C_turkey: 0.32, C_romania: 0.192, C_atc: 0.6667}

- case: on soft soil
  facts:
    - Project: {storeys: 5}
    - Given: {kind: inputs, values: {siteClass: Z4}}
  derives: {C_romania: 0.24, C_atc: 0.5333}

- case: ten on firm soil
  facts:
    - Project: {storeys: 10}
    - Given: {kind: inputs, values: {siteClass: Z1}}
  derives: {C_romania: 0.16, C_atc: 0.5547}

- case: ten on soft soil
  facts:
    - Project: {storeys: 10}
    - Given: {kind: inputs, values: {siteClass: Z3}}
  derives: {C_romania: 0.20, C_atc: 0.5333}

- case: taller buildings
  facts:
    - Project: {storeys: $N}
    - Given: {kind: inputs, values: {siteClass: $site}}
  derives: {C_romania: $romania, C_atc: $atc}
  table:
    - [N, site, romania, atc]
    - [6, Z1, 0.16, 0.6667]
    - [60, Z4, 0.12, 0.25198]
