- case: on the limit
  facts:
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 4, columnArea: 2}
    - StoreyDirection: {storey: K1, direction: x, index: 2, wallArea: 3, columnArea: 2}
    - Storey: {storey: Z, grossArea: 400}
  given: {tallerConcrete: true, N_T: 5, DD2.SDS: 1}
  findings:
    - {status: pass, rule: area, ratio: 1}
    - {status: pass, rule: above, ratio: 1}

- case: beyond the limit
  facts:
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 4, columnArea: 1.9}
    - StoreyDirection: {storey: K1, direction: x, index: 2, wallArea: 3, columnArea: 2}
    - Storey: {storey: Z, grossArea: 400}
  given: {tallerConcrete: true, N_T: 5, DD2.SDS: 1}
  findings:
    - {status: fail}
    - {status: fail}

- case: a basement's walls make up for its columns
  facts:
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 5, columnArea: 1, basement: true}
    - StoreyDirection: {storey: K1, direction: x, index: 2, wallArea: 3, columnArea: 2}
    - Storey: {storey: Z, grossArea: 400}
  given: {tallerConcrete: true, N_T: 5, DD2.SDS: 1}
  findings:
    - {status: pass, rule: above, demand: 6, limit: 5}

- case: the floor of the ratio
  facts:
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 4, columnArea: 2}
    - StoreyDirection: {storey: K1, direction: x, index: 2, wallArea: 3, columnArea: 2}
    - Storey: {storey: Z, grossArea: 400}
  given: {tallerConcrete: true, N_T: 2, DD2.SDS: 1}
  derives: {rho_T: 0.009}

- case: its ceiling
  facts:
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 4, columnArea: 2}
    - StoreyDirection: {storey: K1, direction: x, index: 2, wallArea: 3, columnArea: 2}
    - Storey: {storey: Z, grossArea: 400}
  given: {tallerConcrete: true, N_T: 12, DD2.SDS: 0.5}
  derives: {rho_T: 0.015}
