- case: one mass of 100 t on a spring of 10,000 kN/m
  facts:
    - Direction: {direction: x}
    - Deflection: {storey: Z, direction: x, displacement: 0.1}
  given: {m Z: 100, Ff Z: 1000}
  derives: {Tr x: 0.62832}
