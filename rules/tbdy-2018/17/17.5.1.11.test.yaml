- case: each kind of joint
  given: {byHand: true}
  derives: {"Mkir(100,1,0)": 80, "Mkir(100,0,0)": 160, "Mkir(100,0,1)": 80}
