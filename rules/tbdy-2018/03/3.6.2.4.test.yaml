- case: a column on a beam, and a wall on the foundation
  facts:
    - VerticalMember: {id: S1, footing: beam}
    - VerticalMember: {id: P1, wall: true, footing: foundation}
  findings:
    - {status: pass, subject: S1}
    - {status: pass, subject: P1}

- case: a column on a cantilever
  facts:
    - VerticalMember: {id: S1, footing: cantilever}
  findings:
    - {status: fail}

- case: walls on columns and on a beam
  facts:
    - VerticalMember: {id: P1, wall: true, footing: columns}
    - VerticalMember: {id: P2, wall: true, footing: beam}
  findings:
    - {status: fail, subject: P1}
    - {status: fail, subject: P2}

- case: partly on the column below
  facts:
    - VerticalMember: {id: S1, footing: offset}
  findings:
    - {status: manual}
