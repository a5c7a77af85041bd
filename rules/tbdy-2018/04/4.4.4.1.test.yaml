- case: both equations
  findings:
    - {status: info, message: G + Q + 0.2S + Eh + 0.3Ez}
    - {status: info, message: 0.9G + Eh − 0.3Ez}
