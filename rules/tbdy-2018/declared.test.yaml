- case: everything agrees, some of it on the tolerance
  facts:
    - Claim: {name: SDS, number: 1.01}
    - Claim: {name: BKS, number: 3}
    - Claim: {name: I, number: 1}
    - Claim: {name: DTS, text: "1"}
    - Claim: {name: HN, number: 15}
    - Claim: {name: BYS, number: 6}
    - Claim: {name: A1, number: 0}
    - Claim: {name: R, direction: x, number: 8}
    - Claim: {name: n, number: 0.3}
    - Claim: {name: baseShear, direction: x, number: 950}
    - Claim: {name: weight, number: 9810}
    - Claim: {name: period, direction: x, number: 0.55}
  given: {DD2.SDS: 1, BKS: 3, I: 1, DTS: text 1, HN: 15, BYS: 6, A1: 0, R x: 8, n: 0.3, Vt x: 1000, mt: 1000, g: 9.81, Tr x: 0.5}
  findings:
    - {status: info, rule: declared period}
    - {status: info, rule: declared base shear}

- case: a reduction of R, an irregularity and a class are missed
  facts:
    - Claim: {name: R, direction: x, number: 7}
    - Claim: {name: A1, number: 0}
    - Claim: {name: DTS, text: "2"}
  given: {R x: 5.6, A1: 1, DTS: text 1}
  findings:
    - {status: warning, demand: 7, limit: 5.6}
    - {status: warning, message: A1}
    - {status: warning, message: DTS 2}

- case: the designer cracks the columns and not the beams
  facts:
    - Claim: {name: kI_beam, number: 1}
    - Claim: {name: kI_column, number: 0.7}
  given: {kI_beam: 0.35, kI_column: 0.7}
  findings:
    - {status: warning, demand: 1, limit: 0.35}
    - {status: info, message: kI_column}

- case: each value is just beyond its tolerance
  facts:
    - Claim: {name: SDS, number: 1.011}
    - Claim: {name: BKS, number: 2}
    - Claim: {name: I, number: 1.2}
    - Claim: {name: HN, number: 15.2}
    - Claim: {name: BYS, number: 7}
    - Claim: {name: n, number: 0.6}
    - Claim: {name: baseShear, direction: x, number: 949}
    - Claim: {name: weight, number: 9510}
    - Claim: {name: period, direction: x, number: 0.551}
  given: {DD2.SDS: 1, BKS: 3, I: 1, HN: 15, BYS: 6, n: 0.3, Vt x: 1000, mt: 1000, g: 9.81, Tr x: 0.5}
  findings:
    - {status: warning}
    - {status: warning}
    - {status: warning}
    - {status: warning}
    - {status: warning}
    - {status: warning}
    - {status: warning}
    - {status: warning}
    - {status: warning}

- case: just outside the tolerances
  facts:
    - Claim: {name: HN, number: 15.16}
    - Claim: {name: R, direction: x, number: 8.085}
    - Claim: {name: kI_beam, number: 0.3537}
  given: {HN: 15, R x: 8, kI_beam: 0.35}
  findings:
    - {status: warning}
    - {status: warning}
    - {status: warning}
