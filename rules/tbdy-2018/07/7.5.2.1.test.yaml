- case: the lesser column shear is taken off
  facts:
    - JointShear: {id: S1, storey: Z, direction: x, topSteel: 1200, bottomSteel: 800, fyk: 420, shearAbove: 50, shearBelow: 60}
  given: {highDuctilityFrames: true}
  derives: {S1.Ve_j Z x: 1000}
