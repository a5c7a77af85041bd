- case: within and on the limit
  facts:
    - Material: {id: S50, kind: column, cover: 25}
    - Material: {id: P30, kind: wall, cover: 15}
  derives: {clearGap(16): 25, clearGap(28): 28}
  findings:
    - {status: pass, ratio: 0.8}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Material: {id: K30, kind: beam, cover: 15}
  findings:
    - {status: fail}
