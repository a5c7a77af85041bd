- case: on each limit
  facts:
    - BeamSpan: {id: K1, freeLength: 20}
    - BeamSpan: {id: K2, freeLength: 5, cantileverLength: 5}
    - BeamSpan: {id: K3, freeLength: 19.9}
    - VerticalMember: {id: S1, footing: beam}
  given: {DTSn: 2}
  findings:
    - {status: not-covered, subject: K1}
    - {status: not-covered, subject: K2}
    - {status: not-covered, subject: S1}

- case: design class 3
  facts:
    - BeamSpan: {id: K1, freeLength: 25}
  given: {DTSn: 3}
  findings: []
