- case: under the cap, and over it
  facts:
    - Direction: {direction: x}
    - Direction: {direction: y}
  given: {Tr x: 0.6, Tr y: 0.9, TpA x: 0.5, TpA y: 0.5}
  derives: {Tp x: 0.6, Tp y: 0.7}
