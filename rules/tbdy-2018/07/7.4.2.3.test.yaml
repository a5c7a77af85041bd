- case: on the limit
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, atSupport: true, steel: 500, otherSteel: 1000}
  given: {DTSn: 2}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, atSupport: true, steel: 490, otherSteel: 1000}
  given: {DTSn: 2}
  findings:
    - {status: fail}

- case: design class 3
  facts:
    - BeamSection: {id: K1, storey: Z, frame: true, atSupport: true, steel: 500, otherSteel: 1000}
  given: {DTSn: 3}
  findings:
    - {status: pass, limit: 300}
