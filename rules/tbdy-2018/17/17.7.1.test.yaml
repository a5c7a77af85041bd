- case: a lever arm of 500 mm
  uses: [TS500-6.2.5]
  given: {byHand: true}
  derives: {"Mr_beam(1000,460,600,550)": 200}
