- case: on the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - BeamTorsion: {id: K1, storey: Z, width: 300, depth: 500, fck: 36, torque: 13.65}
  findings:
    - {status: info, ratio: 1}

- case: beyond the limit
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - BeamTorsion: {id: K1, storey: Z, width: 300, depth: 500, fck: 36, torque: 14}
  findings:
    - {status: warning}
