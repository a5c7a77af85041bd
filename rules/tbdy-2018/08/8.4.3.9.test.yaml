- case: on the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, opening.second: 0.01, opening.SH: 0.01, opening.KH: 0.02, opening.GO: 0.03}}
  given: {target: text SH KH GÖ}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: connections, id: J, values: {type: MAB2, opening.second: 0.01, opening.SH: 0.011, opening.KH: 0.021, opening.GO: 0.031}}
  given: {target: text SH KH GÖ}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
