- case: on the foundation, under beams that just yield first
  uses: [7.3.7.2]
  facts:
    - ColumnEnds: {id: S1, storey: Z, direction: x, clearHeight: 2.5, foot: {own: 200}, head: {atBeams: true, own: 190, columns: 360, beams: 300, mostBeams: 300, share: 0.5}}
    - ColumnSide: {id: S1, storey: Z, direction: x, shear: 80, amplifiedShear: 220}
  given: {highDuctilityFrames: true, S1.kM Z x: 1}
  derives: {S1.Ve Z x: 196}

- case: under stronger beams
  uses: [7.3.7.2]
  facts:
    - ColumnEnds: {id: S1, storey: Z, direction: x, clearHeight: 2.5, foot: {own: 200}, head: {atBeams: true, own: 190, columns: 359, beams: 300, mostBeams: 300, share: 0.5}}
    - ColumnSide: {id: S1, storey: Z, direction: x, shear: 80, amplifiedShear: 220}
  given: {highDuctilityFrames: true, S1.kM Z x: 1}
  derives: {S1.Ve Z x: 218.4}

- case: the amplified shear is less
  uses: [7.3.7.2]
  facts:
    - ColumnEnds: {id: S1, storey: Z, direction: x, clearHeight: 2.5, foot: {own: 200}, head: {atBeams: true, own: 190, columns: 360, beams: 300, mostBeams: 300, share: 0.5}}
    - ColumnSide: {id: S1, storey: Z, direction: x, shear: 80, amplifiedShear: 150}
  given: {highDuctilityFrames: true, S1.kM Z x: 1.2}
  derives: {S1.Ve Z x: 180}

- case: never below the analysis
  uses: [7.3.7.2]
  facts:
    - ColumnEnds: {id: S1, storey: Z, direction: x, clearHeight: 2.5, foot: {own: 200}, head: {atBeams: true, own: 190, columns: 360, beams: 300, mostBeams: 300, share: 0.5}}
    - ColumnSide: {id: S1, storey: Z, direction: x, shear: 200, amplifiedShear: 220}
  given: {highDuctilityFrames: true, S1.kM Z x: 1}
  derives: {S1.Ve Z x: 200}

- case: beams that just yield first at both ends
  uses: [7.3.7.2]
  facts:
    - ColumnEnds: {id: S1, storey: Z, direction: x, clearHeight: 2.5, foot: {atBeams: true, own: 190, columns: 360, beams: 300, mostBeams: 300, share: 0.5}, head: {atBeams: true, own: 190, columns: 360, beams: 300, mostBeams: 300, share: 0.5}}
    - ColumnSide: {id: S1, storey: Z, direction: x, shear: 80, amplifiedShear: 220}
  given: {highDuctilityFrames: true, S1.kM Z x: 1}
  derives: {S1.Vp Z x: 168, kp_least: 1.15}
