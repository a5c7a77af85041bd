- case: on the limit
  facts:
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 4.8}
    - StoreyDirection: {storey: K1, direction: x, index: 2, wallArea: 4.8}
    - Storey: {storey: Z, grossArea: 400}
  given: {tallerConcrete: true, N_T: 5, DD2.SDS: 1.2}
  findings:
    - {status: pass, rule: area, ratio: 1}
    - {status: pass, rule: above, ratio: 1}

- case: beyond the limit
  facts:
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 4.7}
    - StoreyDirection: {storey: K1, direction: x, index: 2, wallArea: 4.8}
    - Storey: {storey: Z, grossArea: 400}
  given: {tallerConcrete: true, N_T: 5, DD2.SDS: 1.2}
  findings:
    - {status: fail, message: 4.8 m²}
    - {status: fail, rule: above}

- case: the ratio stops growing at ten storeys
  facts:
    - StoreyDirection: {storey: Z, direction: x, index: 1, wallArea: 4.8}
    - StoreyDirection: {storey: K1, direction: x, index: 2, wallArea: 4.8}
    - Storey: {storey: Z, grossArea: 400}
  given: {tallerConcrete: true, N_T: 14, DD2.SDS: 0.5}
  findings:
    - {status: pass, limit: 0.01}
