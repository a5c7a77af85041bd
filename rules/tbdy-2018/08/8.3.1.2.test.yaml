- case: with walls
  facts:
    - BeamEnd: {id: K1, storey: Z, pinned: true, connection: J}
    - Framing: {direction: x, walls: 2}
  given: {precast: true}
  findings:
    - {status: pass}

- case: without
  facts:
    - BeamEnd: {id: K1, storey: Z, pinned: true, connection: J}
    - Framing: {direction: x, walls: 0}
  given: {precast: true}
  findings:
    - {status: fail}
