- case: C50 is the last of TS 500
  uses: [TS500-3.3, TS500-7.1]
  derives: {Ec(50): 36981, k1(50): 0.70, k3(50): 0.85, epsilon_cu(50): 0.003}

- case: C70
  uses: [TS500-3.3, TS500-7.1]
  derives: {Ec(70): 40743, k1(70): 0.75, k3(70): 0.765, epsilon_cu(70): 0.002656}

- case: just over C50
  uses: [TS500-3.3, TS500-7.1]
  derives: {Ec(52): 37659, k1(52): 0.795, epsilon_cu(52): 0.0033298}
