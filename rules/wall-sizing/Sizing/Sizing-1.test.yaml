- case: example 1a
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - WallScheme: {id: w, direction: x, storeys: 13, storeyHeight: 3, floorArea: 600, period: 0.784, importance: 1}
  derives: {w.V_w x: 12594.8, w.dF_w x: 691.2, w.M_w x: 336452}

- case: example 1b
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - WallScheme: {id: w, direction: x, storeys: 13, storeyHeight: 3, floorArea: 600, period: 0.779, importance: 1}
  derives: {w.V_w x: 7271.0, w.dF_w x: 396.5, w.M_w x: 194199}

- case: example 1c
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - WallScheme: {id: w, direction: x, storeys: 18, storeyHeight: 3, floorArea: 600, period: 0.998, importance: 1}
  derives: {w.V_w x: 14377.1, w.dF_w x: 1004.4, w.M_w x: 535653}

- case: example 1d, on the Z3 that its numbers use
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - WallScheme: {id: w, direction: x, storeys: 18, storeyHeight: 3, floorArea: 600, period: 0.999, importance: 1}
  derives: {w.V_w x: 14365.6, w.dF_w x: 1004.6, w.M_w x: 535242}

- case: example 2a
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - WallScheme: {id: w, direction: x, storeys: 8, storeyHeight: 3, floorArea: 400, period: 0.542, importance: 1}
  derives: {w.V_w x: 3987.3, w.dF_w x: 0, w.M_w x: 63797}

- case: example 2b
  facts:
    - Given: {kind: inputs, values: {zone: 3, siteClass: Z1}}
    - WallScheme: {id: w, direction: x, storeys: 8, storeyHeight: 3, floorArea: 400, period: 0.542, importance: 1}
  derives: {w.V_w x: 1993.6, w.M_w x: 31898}

- case: example 2c
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - WallScheme: {id: w, direction: x, storeys: 15, storeyHeight: 3, floorArea: 400, period: 1.02, importance: 1}
  derives: {w.V_w x: 7849.1, w.dF_w x: 560.4, w.M_w x: 243881}

- case: example 2d
  facts:
    - Given: {kind: inputs, values: {zone: 3, siteClass: Z3}}
    - WallScheme: {id: w, direction: x, storeys: 15, storeyHeight: 3, floorArea: 400, period: 1.02, importance: 1}
  derives: {w.V_w x: 3924.6, w.dF_w x: 280.2, w.M_w x: 121940}

- case: a building's own walls, on its own site
  uses: [2.3.4.1, 2.4.1.1]
  facts:
    - Given: {kind: inputs, values: {siteClass: Z3}}
    - Hazard: {id: DD2, designShort: 1}
    - StructuralSystem: {direction: x, carrier: dual}
    - Project: {storeys: 4}
    - Given: {kind: materials, values: {concrete.fck: 30, rebar.fyk: 420}}
    - WallShare: {id: P1, direction: x, webArea: 1.2, length: 4}
  given: {DD2.SDS: 1, DD2.SD1: 0.32, z0: 0, HN: 16, mt: 1000, I: 1}
  derives: {walls.T_w x: 0.4, walls.V_w x: 1121.1}

- case: each zone, site and branch of the 1998 spectrum
  facts:
    - Given: {kind: inputs, values: {zone: $zone, siteClass: $site}}
    - WallScheme: {id: w, direction: x, storeys: 13, storeyHeight: 3, floorArea: 600, period: $T, importance: 1}
  derives: {w.V_w x: $V}
  table:
    - [zone, site, T, V]
    - [2, Z1, 0.05, 13104]
    - [3, Z2, 0.1, 8320]
    - [4, Z3, 0.1, 4160]
    - [1, Z4, 0.1, 17472]
    - [1, Z1, 0.5, 10367]
    - [1, Z2, 0.3, 15600]
    - [1, Z2, 0.5, 13050]
    - [1, Z3, 0.8, 12393]
    - [1, Z4, 1, 14339]
    - [1, Z1, 3, 3744]

- case: walls alone, 27 m high
  facts:
    - WallScheme: {id: w, direction: x, storeys: 9, storeyHeight: 3, floorArea: 100}
  given: {w.V_w x: 1000}
  derives: {w.T_w x: 0.47379, w.dF_w x: 33.165}

- case: the top force is at most a fifth
  facts:
    - WallScheme: {id: w, direction: x, storeys: 9, storeyHeight: 3, floorArea: 100, period: 3}
  given: {w.V_w x: 1000}
  derives: {w.dF_w x: 200}

- case: the site's spectrum at a short period and at its floor
  uses: [2.3.4.1]
  facts:
    - Given: {kind: inputs}
    - Hazard: {id: DD2, designShort: 1}
    - WallScheme: {id: w, direction: x, storeys: 1, storeyHeight: 3, weight: 1000, period: $T, importance: 1}
  given: {DD2.SDS: 1, DD2.SD1: 0.4}
  derives: {w.V_w x: $V}
  table:
    - [T, V]
    - [0.2, 235.29]
    - [3, 40]
