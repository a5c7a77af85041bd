- case: no axial force, compression and tension
  uses: [TS500-3.3, TS500-6.2.5]
  derives: {"Vcr(25,300,500,0)": 113.75, "Vcr(25,300,500,5)": 153.56, "Vcr(25,300,500,-2)": 45.5, "Vcr(25,300,500,-4)": 0}
