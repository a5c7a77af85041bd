- case: flexible
  facts:
    - Project: {infillJoints: flexible}
  given: {byHand: true, walls: false}
  findings:
    - {status: pass}

- case: attached
  facts:
    - Project: {infillJoints: attached}
  given: {byHand: true, walls: false}
  findings:
    - {status: fail}

- case: not given
  facts:
    - Project: {}
  given: {byHand: true, walls: false}
  findings:
    - {status: missing-data}
