- case: the spectrum governs one way, and the least value the other
  facts:
    - Direction: {direction: x}
    - Direction: {direction: y}
  given: {mt: 1000, g: 9.81, I: 1.5, DD2.SDS: 1.0, Tp x: 1, Tp y: 2, SaR(T) x: 0.1 / T, SaR(T) y: 0.1 / T}
  derives: {VtE x: 981, VtE y: 588.6}
