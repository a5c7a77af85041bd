- case: the table's ends and middle
  derives: {k1_TS(20): 0.85, k1_TS(35): 0.79, k1_TS(50): 0.70, k1_TS(60): 0.70}

- case: plain values
  derives: {k3_TS: 0.85, epsilon_TS: 0.003, Es: 200000}
