- case: on the limit
  uses: [TS500-6.2.5]
  facts:
    - Material: {id: S, fck: 45}
    - Material: {id: K, fck: 30}
    - Given: {kind: precast, values: {grout: 30, nonShrink: true}}
  given: {precast: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass}

- case: beyond the limit
  uses: [TS500-6.2.5]
  facts:
    - Material: {id: S, fck: 45}
    - Material: {id: K, fck: 30}
    - Given: {kind: precast, values: {grout: 29, nonShrink: false}}
  given: {precast: true}
  findings:
    - {status: fail}
    - {status: fail}
