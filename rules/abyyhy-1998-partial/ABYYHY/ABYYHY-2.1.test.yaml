- case: on the limit of torsion
  facts:
    - Project: {method: equivalent-load, height: 25}
    - StoreyDirection: {storey: Z, direction: x}
    - Sway: {id: +e, storey: Z, direction: x, greatest: 0.004, least: 0}
  given: {zone: 1}
  derives: {eta_bi Z x: 2}
  findings:
    - {status: pass}
    - {status: pass}

- case: beyond it
  facts:
    - Project: {method: equivalent-load, height: 25}
    - StoreyDirection: {storey: Z, direction: x}
    - Sway: {id: +e, storey: Z, direction: x, greatest: 0.004, least: -0.001}
  given: {zone: 1}
  findings:
    - {status: fail}

- case: over 25 m
  facts:
    - Project: {method: equivalent-load, height: 60}
    - StoreyDirection: {storey: Z, direction: x}
    - Sway: {id: +e, storey: Z, direction: x, greatest: 0.004, least: 0}
  given: {zone: 1}
  findings:
    - {status: not-covered, ratio: 1}

- case: over 75 m in zone 3
  facts:
    - Project: {method: equivalent-load, height: 76}
    - StoreyDirection: {storey: Z, direction: x}
    - Sway: {id: +e, storey: Z, direction: x, greatest: 0.004, least: 0}
  given: {zone: 3}
  findings:
    - {status: fail, limit: 75}

- case: modal
  facts:
    - Project: {method: modal, height: 25}
    - StoreyDirection: {storey: Z, direction: x}
    - Sway: {id: +e, storey: Z, direction: x, greatest: 0.004, least: 0}
  given: {zone: 1}
  findings:
    - {status: not-covered}

- case: torsion over 2 is allowed from zone 3
  facts:
    - Project: {method: equivalent-load, height: 25}
    - StoreyDirection: {storey: Z, direction: x}
    - Sway: {id: +e, storey: Z, direction: x, greatest: 0.004, least: -0.0001}
  given: {zone: $zone}
  findings:
    - {status: $status}
  table:
    - [zone, status]
    - [2, fail]
    - [3, pass]
