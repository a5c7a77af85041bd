- case: Rayleigh's period of one mass
  facts:
    - Given: {kind: inputs}
    - Direction: {direction: x}
    - StructuralSystem: {direction: x, carrier: frame}
    - Framing: {direction: x, walls: 4}
    - Deflection: {storey: Z, direction: x, displacement: 0.1}
  given: {m Z: 1000, Ff Z: 1000, HN: 24, zone: 1}
  derives: {T1 x: 1.98692, TpA x: 0.75903}

- case: the cap on a tall frame
  facts:
    - Given: {kind: inputs}
    - Direction: {direction: x}
    - StructuralSystem: {direction: x, carrier: frame}
    - Framing: {direction: x, walls: 4}
    - Deflection: {storey: Z, direction: x, displacement: 0.1}
  given: {m Z: 1000, Ff Z: 1000, HN: 40, zone: 1}
  derives: {T1 x: 1.44739}

- case: wall thesis, example 2a, from At to T1
  facts:
    - Given: {kind: inputs, values: {period: empirical}}
    - Direction: {direction: x}
    - StructuralSystem: {direction: x, carrier: wall}
    - Framing: {direction: x, walls: 4}
    - Deflection: {storey: Z, direction: x, displacement: 0.1}
    - WallShare: {id: P, direction: x, webArea: 3.84, length: 4.8}
  given: {m Z: 1000, Ff Z: 1000, HN: 24, zone: 1}
  derives: {P.Atj x: 0.9216, Ct x: 0.05, T1 x: 0.542}

- case: large walls
  facts:
    - Given: {kind: inputs}
    - Direction: {direction: x}
    - StructuralSystem: {direction: x, carrier: wall}
    - Framing: {direction: x, walls: 4}
    - Deflection: {storey: Z, direction: x, displacement: 0.1}
    - WallShare: {id: P, direction: x, webArea: 20, length: 12}
  given: {m Z: 1000, Ff Z: 1000, HN: 24, zone: 1}
  derives: {Ct x: 0.025}

- case: a long wall, and the cap on Ct
  facts:
    - WallShare: {id: P, direction: x, webArea: 1, length: 30}
    - Given: {kind: inputs}
    - Direction: {direction: x}
    - StructuralSystem: {direction: x, carrier: wall}
    - Framing: {direction: x, walls: 4}
    - Deflection: {storey: Z, direction: x, displacement: 0.1}
  given: {m Z: 1000, Ff Z: 1000, HN: 24, zone: 1}
  derives: {P.Atj x: 1.01, Ct x: 0.05}

- case: the empirical period over 25 m
  facts:
    - Given: {kind: inputs, values: {period: empirical}}
    - Direction: {direction: x}
    - StructuralSystem: {direction: x, carrier: frame}
    - Framing: {direction: x, walls: 4}
    - Deflection: {storey: Z, direction: x, displacement: 0.1}
  given: {m Z: 1000, Ff Z: 1000, HN: 26, zone: $zone}
  derives: {T1 x: $T}
  table:
    - [zone, T]
    - [2, 1.9869]
    - [3, 0.80599]

- case: walls with frames
  facts:
    - Given: {kind: inputs}
    - Direction: {direction: x}
    - StructuralSystem: {direction: x, carrier: dual}
    - Framing: {direction: x, walls: 4}
    - Deflection: {storey: Z, direction: x, displacement: 0.1}
  given: {m Z: 1000, Ff Z: 1000, HN: 24, zone: 1}
  derives: {Ct x: 0.05}
