- case: the thesis's panel A
  uses: [Panel-1, TS500-3.3]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - Given: {kind: panels, id: A, values: {bucklingLength: 1, bucklingFactor: 0.28}}
    - WallPanel: {id: P, storey: Z, entry: A, length: 1000, thickness: 160, height: 2700, dead: 89, live: 11, compression: 195.2, fck: 25}
  derives: {P.lambda_panel Z: 0.9537}
  findings:
    - {status: info, demand: 1.83, limit: 5}

- case: its panel C
  uses: [Panel-1, TS500-3.3]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - Given: {kind: panels, id: A, values: {bucklingLength: 1, bucklingFactor: 0.19}}
    - WallPanel: {id: P, storey: Z, entry: A, length: 1000, thickness: 160, height: 2700, dead: 89, live: 11, compression: 478.4, fck: 25}
  findings:
    - {status: warning, demand: 4.485, limit: 3.393}

- case: that panel in C35
  uses: [Panel-1, TS500-3.3]
  facts:
    - Project: {storeys: 5}
    - Given: {kind: precast, values: {overhang: 0}}
    - Given: {kind: panels, id: A, values: {bucklingLength: 1, bucklingFactor: 0.19}}
    - WallPanel: {id: P, storey: Z, entry: A, length: 1000, thickness: 160, height: 2700, dead: 89, live: 11, compression: 478.4, fck: 35}
  findings:
    - {status: info, demand: 4.485, limit: 4.75}
