- case: steep
  facts:
    - Given: {kind: slopes, id: S, values: {angle: 30, amplified: true}}
  given: {slopes: true, DTSn: 2}
  derives: {S.ST: 1.4}

- case: less so
  facts:
    - Given: {kind: slopes, id: S, values: {angle: 15.1, amplified: true}}
  given: {slopes: true, DTSn: 2}
  derives: {S.ST: 1.2}

- case: gentle
  facts:
    - Given: {kind: slopes, id: S, values: {angle: 15, amplified: true}}
  given: {slopes: true, DTSn: 2}
  derives: {S.ST: 1}

- case: design class 3
  facts:
    - Given: {kind: slopes, id: S, values: {angle: 30, amplified: true}}
  given: {slopes: true, DTSn: 3}
  derives: {S.ST: 1}
