- case: design class 3
  facts:
    - Given: {kind: building, values: {components: 2}}
  given: {DTSn: 3, BKS: 3}
  findings:
    - {status: manual}

- case: design class 4 is exempt
  facts:
    - Given: {kind: building}
  given: {DTSn: 4, BKS: 3}
  derives: {components: false}

- case: design class 4a is not
  facts:
    - Given: {kind: building}
  given: {DTSn: 4, BKS: 1}
  derives: {components: missing}
