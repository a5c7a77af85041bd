- case: each in the other's list
  facts:
    - VerticalMember: {id: S1, wall: true}
    - VerticalMember: {id: P1, listedAsWall: true}
  derives: {wallAspect: 6}
  findings:
    - {status: info, subject: S1}
    - {status: warning, subject: P1}
