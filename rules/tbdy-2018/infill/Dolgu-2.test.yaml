- case: an open ground storey
  facts:
    - InfillPeriod: {direction: x, bare: 0.8, infilled: 0.5}
    - InfillSway: {storey: Z, direction: x, bareTorsion: 1.1, torsion: 1.2, bareSoftness: 0.9, softness: 3}
  findings:
    - {status: info, message: 0.5 s infilled}
    - {status: warning, message: Soft storey}

- case: the limits themselves
  facts:
    - InfillPeriod: {direction: x, bare: 0.8, infilled: 0.5}
    - InfillSway: {storey: Z, direction: x, bareTorsion: 1.1, torsion: 1.2, bareSoftness: 0.9, softness: 3}
  findings:
    - {status: info, limit: 1.2}
    - {status: warning, limit: 2}
