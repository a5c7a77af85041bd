- case: an ordinary building
  facts:
    - Project: {}
  given: {BKS: 3, DTSn: 1, BYS: 3, tall: false}
  derives: {target: text DD-2 KH}

- case: a low hospital keeps the normal target
  facts:
    - Project: {}
  given: {BKS: 1, DTSn: 1, BYS: 4, tall: false}
  derives: {advanced: false}

- case: a hospital of height class 3
  facts:
    - Project: {}
  given: {BKS: 1, DTSn: 2, BYS: 3, tall: false}
  derives: {target: "text DD-3 SH, DD-2 KH, DD-1 KH"}

- case: a tall building
  facts:
    - Project: {}
  given: {BKS: 3, DTSn: 1, BYS: 1, tall: true}
  derives: {target: "text DD-4 KK, DD-2 KH, DD-1 GÖ"}

- case: an existing school
  facts:
    - Project: {existing: true}
  given: {BKS: 1, DTSn: 1, BYS: 7, tall: false}
  derives: {target: "text DD-3 SH, DD-1 KH"}

- case: a new isolated hospital
  facts:
    - Project: {baseIsolated: true}
  given: {BKS: 1, DTSn: 1, BYS: 6, tall: false}
  derives: {target: "text DD-2 KK, DD-1 KK"}

- case: an important building in design class 3
  facts:
    - Project: {}
  given: {BKS: 1, DTSn: 3, BYS: 3, tall: false}
  derives: {advanced: false}
