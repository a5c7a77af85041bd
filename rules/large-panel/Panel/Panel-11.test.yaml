- case: the 1998 code, six storeys on Z1
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
    - Direction: {direction: x}
  given: {g: 1, I: 1, mt: 18454.509, HN: 16.2, VtE x: 4000}
  derives: {V_1998: 2910.345, V_2018 x: 4000}

- case: on Z2
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 18454.509, HN: 16.2, VtE x: 4000}
  derives: {V_1998: 3663.494}

- case: on Z3
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 18454.509, HN: 16.2, VtE x: 4000}
  derives: {V_1998: 3690.902}

- case: two storeys on Z4, with the reduction that the thesis left out
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 6083.265, HN: 5.4, VtE x: 4000}
  derives: {V_1998: 1231.78}

- case: no soil for Eurocode 8
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, R: 5}}
  given: {g: 1, I: 1, mt: 18454.509, HN: 16.2, VtE x: 4000}
  findings:
    - {status: warning}

- case: UBC-97, 6 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 18271.444, HN: 16.2, VtE x: 4000}
  derives: {V_ubc: 3218.134}

- case: UBC-97, 7 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 21364.255, HN: 18.9, VtE x: 4000}
  derives: {V_ubc: 3352.037}

- case: UBC-97, 8 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 24457.066, HN: 21.6, VtE x: 4000}
  derives: {V_ubc: 3471.614}

- case: UBC-97, 9 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 27549.877, HN: 24.3, VtE x: 4000}
  derives: {V_ubc: 3579.995}

- case: UBC-97, 10 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 30642.688, HN: 27.0, VtE x: 4000}
  derives: {V_ubc: 3679.353}

- case: UBC-97, 6 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: B, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 18271.444, HN: 16.2, VtE x: 4000}
  derives: {V_ubc: 4022.667}

- case: UBC-97, 7 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: B, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 21364.255, HN: 18.9, VtE x: 4000}
  derives: {V_ubc: 4190.047}

- case: UBC-97, 8 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: B, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 24457.066, HN: 21.6, VtE x: 4000}
  derives: {V_ubc: 4339.518}

- case: UBC-97, 9 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: B, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 27549.877, HN: 24.3, VtE x: 4000}
  derives: {V_ubc: 4474.994}

- case: UBC-97, 10 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: B, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 30642.688, HN: 27.0, VtE x: 4000}
  derives: {V_ubc: 4599.192}

- case: UBC-97, 10 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: C, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 30642.688, HN: 27.0, VtE x: 4000}
  derives: {V_ubc: 6438.868}

- case: UBC-97, 10 storeys on D
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: D, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 30642.688, HN: 27.0, VtE x: 4000}
  derives: {V_ubc: 7358.707}

- case: UBC-97, 2 storeys on E, with the ceiling that the thesis left out
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: E, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 5900.2, HN: 5.4, VtE x: 4000}
  derives: {V_ubc: 1180.04}

- case: Eurocode 8, 2 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 5961.24, HN: 5.4, VtE x: 4000}
  derives: {V_ec8: 1192.248}

- case: Eurocode 8, 3 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 9054.051, HN: 8.1, VtE x: 4000}
  derives: {V_ec8: 1810.81}

- case: Eurocode 8, 4 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 12146.862, HN: 10.8, VtE x: 4000}
  derives: {V_ec8: 2429.372}

- case: Eurocode 8, 5 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 15239.673, HN: 13.5, VtE x: 4000}
  derives: {V_ec8: 3047.935}

- case: Eurocode 8, 6 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 18332.484, HN: 16.2, VtE x: 4000}
  derives: {V_ec8: 3643.794}

- case: Eurocode 8, 7 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 21425.295, HN: 18.9, VtE x: 4000}
  derives: {V_ec8: 3942.629}

- case: Eurocode 8, 8 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 24518.106, HN: 21.6, VtE x: 4000}
  derives: {V_ec8: 4220.365}

- case: Eurocode 8, 9 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 27610.917, HN: 24.3, VtE x: 4000}
  derives: {V_ec8: 4480.925}

- case: Eurocode 8, 10 storeys on A
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: A, R: 5}}
  given: {g: 1, I: 1, mt: 30703.728, HN: 27.0, VtE x: 4000}
  derives: {V_ec8: 4727.148}

- case: Eurocode 8, 2 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: B, R: 5}}
  given: {g: 1, I: 1, mt: 5961.24, HN: 5.4, VtE x: 4000}
  derives: {V_ec8: 1192.248}

- case: Eurocode 8, 3 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: B, R: 5}}
  given: {g: 1, I: 1, mt: 9054.051, HN: 8.1, VtE x: 4000}
  derives: {V_ec8: 1810.81}

- case: Eurocode 8, 4 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: B, R: 5}}
  given: {g: 1, I: 1, mt: 12146.862, HN: 10.8, VtE x: 4000}
  derives: {V_ec8: 2429.372}

- case: Eurocode 8, 5 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: B, R: 5}}
  given: {g: 1, I: 1, mt: 15239.673, HN: 13.5, VtE x: 4000}
  derives: {V_ec8: 3047.935}

- case: Eurocode 8, 6 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: B, R: 5}}
  given: {g: 1, I: 1, mt: 18332.484, HN: 16.2, VtE x: 4000}
  derives: {V_ec8: 3666.497}

- case: Eurocode 8, 7 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: B, R: 5}}
  given: {g: 1, I: 1, mt: 21425.295, HN: 18.9, VtE x: 4000}
  derives: {V_ec8: 4285.059}

- case: Eurocode 8, 8 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: B, R: 5}}
  given: {g: 1, I: 1, mt: 24518.106, HN: 21.6, VtE x: 4000}
  derives: {V_ec8: 4903.621}

- case: Eurocode 8, 9 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: B, R: 5}}
  given: {g: 1, I: 1, mt: 27610.917, HN: 24.3, VtE x: 4000}
  derives: {V_ec8: 5522.183}

- case: Eurocode 8, 10 storeys on B
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: B, R: 5}}
  given: {g: 1, I: 1, mt: 30703.728, HN: 27.0, VtE x: 4000}
  derives: {V_ec8: 6140.746}

- case: Eurocode 8, 2 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: C, R: 5}}
  given: {g: 1, I: 1, mt: 5961.24, HN: 5.4, VtE x: 4000}
  derives: {V_ec8: 1195.782}

- case: Eurocode 8, 3 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: C, R: 5}}
  given: {g: 1, I: 1, mt: 9054.051, HN: 8.1, VtE x: 4000}
  derives: {V_ec8: 1629.729}

- case: Eurocode 8, 4 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: C, R: 5}}
  given: {g: 1, I: 1, mt: 12146.862, HN: 10.8, VtE x: 4000}
  derives: {V_ec8: 2186.435}

- case: Eurocode 8, 5 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: C, R: 5}}
  given: {g: 1, I: 1, mt: 15239.673, HN: 13.5, VtE x: 4000}
  derives: {V_ec8: 2743.141}

- case: Eurocode 8, 6 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: C, R: 5}}
  given: {g: 1, I: 1, mt: 18332.484, HN: 16.2, VtE x: 4000}
  derives: {V_ec8: 3299.847}

- case: Eurocode 8, 7 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: C, R: 5}}
  given: {g: 1, I: 1, mt: 21425.295, HN: 18.9, VtE x: 4000}
  derives: {V_ec8: 3856.553}

- case: Eurocode 8, 8 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: C, R: 5}}
  given: {g: 1, I: 1, mt: 24518.106, HN: 21.6, VtE x: 4000}
  derives: {V_ec8: 4413.259}

- case: Eurocode 8, 9 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: C, R: 5}}
  given: {g: 1, I: 1, mt: 27610.917, HN: 24.3, VtE x: 4000}
  derives: {V_ec8: 4969.965}

- case: Eurocode 8, 10 storeys on C
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: C, R: 5}}
  given: {g: 1, I: 1, mt: 30703.728, HN: 27.0, VtE x: 4000}
  derives: {V_ec8: 5526.671}

- case: the 1998 code, at its own R of 4
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: $zone, siteClass: $site, ubcSoil: A, ec8Soil: A}}
    - Direction: {direction: x}
  given: {g: 1, I: 1, mt: 1000, HN: $HN, VtE x: 4000}
  derives: {V_1998: $V}
  table:
    - [zone, site, HN, V]
    - [2, Z1, 1.871, 188.57]
    - [3, Z2, 2.52, 126.32]
    - [4, Z3, 2.52, 63.158]
    - [1, Z3, 40.317, 198.6]
    - [1, Z4, 54.288, 229.79]
    - [1, Z1, 464.16, 40]

- case: UBC-97, on the plateau, on the slope and on each floor
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: $zone, siteClass: Z1, ubcSoil: $soil, ec8Soil: A, R: 5}}
    - Direction: {direction: x}
  given: {g: 1, I: 1, mt: 1000, HN: $HN, VtE x: 4000}
  derives: {V_ubc: $V}
  table:
    - [soil, zone, HN, V]
    - [A, 1, 6, 177.78]
    - [A, 1, 60, 71.111]
    - [A, 2, 6, 133.33]
    - [A, 2, 60, 49.478]
    - [A, 3, 6, 88.889]
    - [A, 3, 60, 32.986]
    - [A, 4, 6, 44.444]
    - [A, 4, 60, 16.493]
    - [B, 1, 6, 222.22]
    - [B, 1, 60, 82.464]
    - [B, 2, 6, 166.67]
    - [B, 2, 60, 61.848]
    - [B, 3, 6, 111.11]
    - [B, 3, 60, 41.232]
    - [B, 4, 6, 57.407]
    - [B, 4, 60, 21.303]
    - [C, 1, 6, 222.22]
    - [C, 1, 60, 115.45]
    - [C, 2, 6, 183.33]
    - [C, 2, 60, 92.772]
    - [C, 3, 6, 133.33]
    - [C, 3, 60, 65.971]
    - [C, 4, 6, 66.667]
    - [C, 4, 60, 35.047]
    - [D, 1, 6, 244.44]
    - [D, 1, 60, 131.94]
    - [D, 2, 6, 200]
    - [D, 2, 60, 111.33]
    - [D, 3, 6, 155.56]
    - [D, 3, 60, 82.464]
    - [D, 4, 6, 85.185]
    - [D, 4, 60, 46.73]
    - [E, 1, 6, 200]
    - [E, 1, 60, 197.91]
    - [E, 2, 6, 200]
    - [E, 2, 60, 173.17]
    - [E, 3, 6, 188.89]
    - [E, 3, 60, 131.94]
    - [E, 4, 6, 125.93]
    - [E, 4, 60, 70.094]
    - [A, 1, 400, 71.111]
    - [A, 2, 400, 26.4]

- case: Eurocode 8, on its ramp, its slope and its floor
  facts:
    - StoreyMass: {storey: Z}
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1, ubcSoil: A, ec8Soil: $soil, R: 5}}
    - Direction: {direction: x}
  given: {g: 1, I: 1, mt: 1000, HN: $HN, VtE x: 4000}
  derives: {V_ec8: $V}
  table:
    - [soil, HN, V]
    - [A, 2, 231.82]
    - [B, 3, 248.03]
    - [B, 60, 135.33]
    - [C, 60, 147.55]
    - [A, 400, 80]
