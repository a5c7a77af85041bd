- case: within the limit
  facts:
    - Bending: {id: S1, storey: Z, compression: 900, momentX: 120, momentY: -160, strength: 250}
  findings:
    - {status: pass, ratio: 0.8}

- case: on the limit
  facts:
    - Bending: {id: S1, storey: Z, compression: 900, momentX: 120, momentY: -160, strength: 200}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Bending: {id: S1, storey: Z, compression: 900, momentX: 120, momentY: -160, strength: 199}
  findings:
    - {status: fail}

- case: crushed
  facts:
    - Bending: {id: S1, storey: Z, compression: 900, momentX: 120, momentY: -160, strength: 0}
  findings:
    - {status: fail, message: axial force alone}
