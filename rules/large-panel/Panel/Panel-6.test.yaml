- case: the thesis's strip
  uses: [TS500-3.3]
  facts:
    - Given: {kind: panels, id: A, values: {bucklingLength: 1}}
    - WallPanel: {id: P, storey: Z, entry: A, length: 1000, thickness: 160, height: 2700, compression: 195.06, verticalRatio: 0.0027625, fck: 25}
  given: {Es: 200000, P.lasting Z: 0.89}
  derives: {P.beta_panel Z: 1.129}
  findings:
    - {status: info, limit: 1707.2}

- case: beyond its buckling load
  uses: [TS500-3.3]
  facts:
    - Given: {kind: panels, id: A, values: {bucklingLength: 1}}
    - WallPanel: {id: P, storey: Z, entry: A, length: 1000, thickness: 160, height: 2700, compression: 1800, verticalRatio: 0.0027625, fck: 25}
  given: {Es: 200000, P.lasting Z: 0.89}
  findings:
    - {status: warning}

- case: just slender
  uses: [TS500-3.3]
  facts:
    - Given: {kind: panels, id: A, values: {bucklingLength: 1}}
    - WallPanel: {id: P, storey: Z, entry: A, length: 1000, thickness: 160, height: 1030, compression: 195.06, verticalRatio: 0.0027625, fck: 25}
  given: {Es: 200000, P.lasting Z: 0.89}
  derives: {P.beta_panel Z: 1.0169}
