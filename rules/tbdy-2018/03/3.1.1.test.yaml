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

- case: Table 3.1
  facts:
    - Project: {use: $use}
  derives: {BKS: $BKS}
  table:
    - [use, BKS]
    - [shopping, 2]
    - [assembly, 2]
    - [sports, 2]
    - [worship, 2]
    - [residential, 3]
    - [office, 3]
    - [hotel, 3]
    - [carpark, 3]
    - [industrial, 3]
    - [warehouse, 3]
    - [shop, 3]
    - [restaurant, 3]

- case: a declared importance of 1
  uses: [3.1.2]
  facts:
    - Project: {}
    - Claim: {name: I, number: 1}
  derives: {BKS: 3}
