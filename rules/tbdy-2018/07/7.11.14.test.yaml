- case: on the limit
  facts:
    - SlabBay: {id: D1, storey: Z, betweenColumns: 6000, continuousTop: 0.25, bottom: 0.33334, middleBottom: 0.5}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: manual}

- case: within the limit
  facts:
    - SlabBay: {id: D1, storey: Z, betweenColumns: 6000, continuousTop: 0.5, bottom: 0.6, middleBottom: 1}
  findings:
    - {status: pass}
    - {status: pass}
    - {status: pass}
    - {status: manual}

- case: beyond the limit
  facts:
    - SlabBay: {id: D1, storey: Z, betweenColumns: 6000, continuousTop: 0.2, bottom: 0.3, middleBottom: 0.4}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: manual}
