- case: frames one way, a dual system the other
  facts:
    - Direction: {direction: x}
    - Direction: {direction: y}
    - StructuralSystem: {direction: x, material: concrete, carrier: frame}
    - StructuralSystem: {direction: y, material: concrete, carrier: dual}
    - Framing: {direction: x}
    - Framing: {direction: y, walls: 2}
  given: {HN: 16}
  derives: {TpA x: 0.8, TpA y: 0.56}

- case: steel
  facts:
    - StructuralSystem: {direction: x, material: steel, carrier: brace}
    - Framing: {direction: x}
  derives: {Ct x: 0.08}

- case: much wall one way, little the other
  facts:
    - StructuralSystem: {direction: x, material: concrete, carrier: wall}
    - StructuralSystem: {direction: y, material: concrete, carrier: wall}
    - Framing: {direction: x, walls: 1}
    - Framing: {direction: y, walls: 1}
    - WallShare: {id: P1, direction: x, webArea: 4, length: 20}
    - WallShare: {id: P2, direction: y, webArea: 1, length: 5}
  given: {HN: 10}
  derives: {At x: 4, Ct x: 0.05, At y: 0.45, Ct y: 0.07}
