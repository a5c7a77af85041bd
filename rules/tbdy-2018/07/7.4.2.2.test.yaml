- case: on the limit
  facts:
    - Beam: {id: K1, storey: Z, frame: true, thinnestBar: 12, fewestBars: 2}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: within the limit
  facts:
    - Beam: {id: K1, storey: Z, frame: true, thinnestBar: 16, fewestBars: 3}
  findings:
    - {status: pass}
    - {status: pass}

- case: beyond the limit
  facts:
    - Beam: {id: K1, storey: Z, frame: true, thinnestBar: 10, fewestBars: 1}
  findings:
    - {status: fail}
    - {status: fail}
