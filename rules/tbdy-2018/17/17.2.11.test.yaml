- case: frames on strips
  facts:
    - Footing: {id: T, kind: strip}
  given: {byHand: true, walls: false}
  findings:
    - {status: pass}

- case: walls on strips
  facts:
    - Footing: {id: T, kind: strip}
  given: {byHand: true, walls: true}
  findings:
    - {status: fail}

- case: walls on a raft
  facts:
    - Footing: {id: T, kind: raft}
  given: {byHand: true, walls: true}
  findings:
    - {status: pass}
