- case: a school
  facts:
    - Project: {use: school}
  derives: {BKS: 1}

- case: a shopping centre
  facts:
    - Project: {use: shopping}
  derives: {BKS: 2}

- case: a house
  facts:
    - Project: {use: residential}
  derives: {BKS: 3}

- case: only the designer's importance factor is known
  uses: [3.1.2]
  facts:
    - Project: {}
    - Claim: {name: I, number: 1.2}
  derives: {BKS: 2}
  findings:
    - {status: manual}

- case: nothing is known
  facts:
    - Project: {}
  findings:
    - {status: missing-data, message: use}
