- case: on the limit
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: materials, values: {rebar.fyk: 460}}
    - Given: {kind: tieBeams, id: B, values: {width: 300, depth: 300, bars.area: 450, stirrups.diameter: 8, stirrups.spacing: 200}}
  given: {B.Nb: 180}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-6.2.5]
  facts:
    - Given: {kind: materials, values: {rebar.fyk: 460}}
    - Given: {kind: tieBeams, id: B, values: {width: 295, depth: 300, bars.area: 440, stirrups.diameter: 6, stirrups.spacing: 210}}
  given: {B.Nb: 180}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
