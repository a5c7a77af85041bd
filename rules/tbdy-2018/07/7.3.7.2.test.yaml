- case: the factor
  given: {highDuctilityFrames: true}
  derives: {kp: 1.4}
