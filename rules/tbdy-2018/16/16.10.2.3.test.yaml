- case: on the limit
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: concrete, square: true, diameter: 400, length: 12, bars.area: 1600, cageLength: 4, spiral.diameter: 10, spiral.spacing: 200, endSpacing: 100, endLength: 800}}
  given: {DTSn: 2}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: concrete, square: true, diameter: 400, length: 12, bars.area: 1500, cageLength: 3.9, spiral.diameter: 8, spiral.spacing: 210, endSpacing: 110, endLength: 750}}
  given: {DTSn: 2}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: a short round pile in design class 3
  facts:
    - Given: {kind: pileTypes, id: K, values: {material: concrete, diameter: 400, length: 6, bars.area: 1600, cageLength: 3, spiral.diameter: 8, spiral.spacing: 200, endSpacing: 100, endLength: 800}}
  given: {DTSn: 3}
  findings:
    - {status: pass, limit: 1005.3}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
