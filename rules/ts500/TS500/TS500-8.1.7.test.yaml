- case: "1,150 mm² of B420C"
  uses: [TS500-6.2.5]
  derives: {"Vfriction(1150,420)": 420}
