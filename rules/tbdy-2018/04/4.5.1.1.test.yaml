- case: an omission that matters, and one that does not
  facts:
    - StoreyMass: {}
    - Omission: {tr: Nervür, en: Ribs, count: 4, affectsVerdict: true}
    - Omission: {tr: Temel, en: Footings, count: 9}
  findings:
    - {status: info}
    - {status: not-covered, message: "Ribs: 4"}
