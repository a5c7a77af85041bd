- case: the share of the other direction
  findings:
    - {status: info, message: ±Ex ± 0.3·Ey}
