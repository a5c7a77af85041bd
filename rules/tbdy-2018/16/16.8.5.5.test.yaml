- case: on the limit
  uses: [TS500-6.2.5, 16.8.5.3]
  facts:
    - Given: {kind: materials, values: {rebar.fyk: 460}}
    - Given: {kind: ground, values: {slabThickness: 150, slabMesh.area: 0.25}}
    - Footing: {id: T, kind: pad, length: 3, width: 2, heaviest: 2000}
  given: {DD2.SDS: 1}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-6.2.5, 16.8.5.3]
  facts:
    - Given: {kind: materials, values: {rebar.fyk: 460}}
    - Given: {kind: ground, values: {slabThickness: 140, slabMesh.area: 0.2}}
    - Footing: {id: T, kind: pad, length: 3, width: 2, heaviest: 2000}
  given: {DD2.SDS: 1}
  findings:
    - {status: fail}
    - {status: fail}
