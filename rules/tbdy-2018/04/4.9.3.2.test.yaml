- case: low, on the limit at 12 m, and just above 12 m
  facts:
    - Gap: {id: B, storey: Z, width: 50, height: 3}
    - Gap: {id: B, storey: K3, width: 50, height: 12}
    - Gap: {id: B, storey: K4, width: 50, height: 12.5}
  given: {z0: 0}
  findings:
    - {status: pass, limit: 30}
    - {status: pass, limit: 50, ratio: 1}
    - {status: fail, limit: 60}

- case: neighbours not given
  facts:
    - Project: {}
    - Drift: {}
  findings:
    - {status: missing-data}
