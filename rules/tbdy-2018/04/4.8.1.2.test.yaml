- case: every mode
  facts:
    - ModalResponse: {direction: x, modes: 24, massShare: 1}
  findings:
    - {status: pass}
    - {status: pass}

- case: on both limits
  facts:
    - ModalResponse: {direction: x, modes: 9, massShare: 0.95, largestLeftOut: 0.03}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: too few
  facts:
    - ModalResponse: {direction: x, modes: 3, massShare: 0.9, largestLeftOut: 0.06}
  findings:
    - {status: fail, demand: 0.9}
    - {status: fail, demand: 0.06}
