- case: an inner square column
  uses: [7.11.9]
  facts:
    - Punching: {id: S1, storey: Z, force: 240, momentX: 48, momentY: 24, perimeter: 2400, modulusX: 480000, modulusY: 480000, effectiveDepth: 200, sideX: 400, sideY: 400}
  derives: {S1.tau_pd Z: 0.73}
