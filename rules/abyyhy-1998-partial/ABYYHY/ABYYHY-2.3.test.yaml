- case: the weight
  uses: [ABYYHY-1.1, ABYYHY-1.3, ABYYHY-1.4]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - StoreyMass: {storey: Z, mass: 100}
    - StoreyMass: {storey: K1, mass: 50}
  given: {g: 9.81}
  derives: {W: 1471.5}

- case: the least base shear
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 10000, T1 x: 3, R x: 8}
  derives: {Vt x: 400}

- case: precast thesis, 2 storeys on Z1
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 6083.265, T1 x: 0.05 * 5.4 ^ 0.75, R x: 5}
  derives: {Vt x: 1216.653}

- case: precast thesis, 3 storeys on Z1
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 9176.076, T1 x: 0.05 * 8.1 ^ 0.75, R x: 5}
  derives: {Vt x: 1835.215}

- case: precast thesis, 4 storeys on Z1
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 12268.887, T1 x: 0.05 * 10.8 ^ 0.75, R x: 5}
  derives: {Vt x: 2453.777}

- case: precast thesis, 5 storeys on Z1
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 15361.698, T1 x: 0.05 * 13.5 ^ 0.75, R x: 5}
  derives: {Vt x: 2702.651}

- case: precast thesis, 6 storeys on Z1
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 18454.509, T1 x: 0.05 * 16.2 ^ 0.75, R x: 5}
  derives: {Vt x: 2910.345}

- case: precast thesis, 7 storeys on Z1
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 21547.320, T1 x: 0.05 * 18.9 ^ 0.75, R x: 5}
  derives: {Vt x: 3097.898}

- case: precast thesis, 8 storeys on Z1
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 24640.131, T1 x: 0.05 * 21.6 ^ 0.75, R x: 5}
  derives: {Vt x: 3269.804}

- case: precast thesis, 9 storeys on Z1
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 27732.942, T1 x: 0.05 * 24.3 ^ 0.75, R x: 5}
  derives: {Vt x: 3429.124}

- case: precast thesis, 10 storeys on Z1, corrected
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 30825.753, T1 x: 0.05 * 27 ^ 0.75, R x: 5}
  derives: {Vt x: 3578.05}

- case: precast thesis, 2 storeys on Z2
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 6083.265, T1 x: 0.05 * 5.4 ^ 0.75, R x: 5}
  derives: {Vt x: 1216.653}

- case: precast thesis, 3 storeys on Z2
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 9176.076, T1 x: 0.05 * 8.1 ^ 0.75, R x: 5}
  derives: {Vt x: 1835.215}

- case: precast thesis, 4 storeys on Z2
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 12268.887, T1 x: 0.05 * 10.8 ^ 0.75, R x: 5}
  derives: {Vt x: 2453.777}

- case: precast thesis, 5 storeys on Z2
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 15361.698, T1 x: 0.05 * 13.5 ^ 0.75, R x: 5}
  derives: {Vt x: 3072.340}

- case: precast thesis, 6 storeys on Z2
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 18454.509, T1 x: 0.05 * 16.2 ^ 0.75, R x: 5}
  derives: {Vt x: 3663.494}

- case: precast thesis, 7 storeys on Z2
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 21547.320, T1 x: 0.05 * 18.9 ^ 0.75, R x: 5}
  derives: {Vt x: 3899.583}

- case: precast thesis, 8 storeys on Z2
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 24640.131, T1 x: 0.05 * 21.6 ^ 0.75, R x: 5}
  derives: {Vt x: 4115.975}

- case: precast thesis, 9 storeys on Z2
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 27732.942, T1 x: 0.05 * 24.3 ^ 0.75, R x: 5}
  derives: {Vt x: 4316.524}

- case: precast thesis, 10 storeys on Z2, corrected
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z2}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 30825.753, T1 x: 0.05 * 27 ^ 0.75, R x: 5}
  derives: {Vt x: 4503.99}

- case: precast thesis, 2 storeys on Z3
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 6083.265, T1 x: 0.05 * 5.4 ^ 0.75, R x: 5}
  derives: {Vt x: 1216.653}

- case: precast thesis, 3 storeys on Z3
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 9176.076, T1 x: 0.05 * 8.1 ^ 0.75, R x: 5}
  derives: {Vt x: 1835.215}

- case: precast thesis, 4 storeys on Z3
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 12268.887, T1 x: 0.05 * 10.8 ^ 0.75, R x: 5}
  derives: {Vt x: 2453.777}

- case: precast thesis, 5 storeys on Z3
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 15361.698, T1 x: 0.05 * 13.5 ^ 0.75, R x: 5}
  derives: {Vt x: 3072.340}

- case: precast thesis, 6 storeys on Z3
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 18454.509, T1 x: 0.05 * 16.2 ^ 0.75, R x: 5}
  derives: {Vt x: 3690.902}

- case: precast thesis, 7 storeys on Z3
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 21547.320, T1 x: 0.05 * 18.9 ^ 0.75, R x: 5}
  derives: {Vt x: 4309.464}

- case: precast thesis, 8 storeys on Z3
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 24640.131, T1 x: 0.05 * 21.6 ^ 0.75, R x: 5}
  derives: {Vt x: 4928.026}

- case: precast thesis, 9 storeys on Z3
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 27732.942, T1 x: 0.05 * 24.3 ^ 0.75, R x: 5}
  derives: {Vt x: 5546.588}

- case: precast thesis, 10 storeys on Z3, corrected
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 30825.753, T1 x: 0.05 * 27 ^ 0.75, R x: 5}
  derives: {Vt x: 6165.15}

- case: precast thesis, 2 storeys on Z4, corrected
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 6083.265, T1 x: 0.05 * 5.4 ^ 0.75, R x: 5}
  derives: {Vt x: 1231.78}

- case: precast thesis, 3 storeys on Z4
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 9176.076, T1 x: 0.05 * 8.1 ^ 0.75, R x: 5}
  derives: {Vt x: 1835.215}

- case: precast thesis, 4 storeys on Z4
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 12268.887, T1 x: 0.05 * 10.8 ^ 0.75, R x: 5}
  derives: {Vt x: 2453.777}

- case: precast thesis, 5 storeys on Z4
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 15361.698, T1 x: 0.05 * 13.5 ^ 0.75, R x: 5}
  derives: {Vt x: 3072.340}

- case: precast thesis, 6 storeys on Z4
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 18454.509, T1 x: 0.05 * 16.2 ^ 0.75, R x: 5}
  derives: {Vt x: 3690.902}

- case: precast thesis, 7 storeys on Z4
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 21547.320, T1 x: 0.05 * 18.9 ^ 0.75, R x: 5}
  derives: {Vt x: 4309.464}

- case: precast thesis, 8 storeys on Z4
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 24640.131, T1 x: 0.05 * 21.6 ^ 0.75, R x: 5}
  derives: {Vt x: 4928.026}

- case: precast thesis, 9 storeys on Z4
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 27732.942, T1 x: 0.05 * 24.3 ^ 0.75, R x: 5}
  derives: {Vt x: 5546.588}

- case: precast thesis, 10 storeys on Z4, corrected
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z4}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 30825.753, T1 x: 0.05 * 27 ^ 0.75, R x: 5}
  derives: {Vt x: 6165.15}

- case: wall thesis, example 1a, which prints 12590
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 93600, T1 x: 0.784, R x: 6}
  derives: {Vt x: 12594.8}

- case: wall thesis, example 1b, which prints 7277
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 93600, T1 x: 0.779, R x: 6}
  derives: {Vt x: 7271.0}

- case: wall thesis, example 1c, which prints 14365
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 129600, T1 x: 0.998, R x: 6}
  derives: {Vt x: 14377.1}

- case: wall thesis, example 1d, which prints 14363
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 129600, T1 x: 0.999, R x: 6}
  derives: {Vt x: 14365.6}

- case: wall thesis, example 2a, which prints 3990
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 38400, T1 x: 0.542, R x: 6}
  derives: {Vt x: 3987.3}

- case: wall thesis, example 2b, which prints 1990
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 3, siteClass: Z1}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 38400, T1 x: 0.542, R x: 6}
  derives: {Vt x: 1993.6}

- case: wall thesis, example 2c, which prints 7850
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 1, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 72000, T1 x: 1.02, R x: 6}
  derives: {Vt x: 7849.1}

- case: wall thesis, example 2d, which prints 3930
  uses: [ABYYHY-1.1, ABYYHY-1.3]
  facts:
    - Given: {kind: inputs, values: {zone: 3, siteClass: Z3}}
    - Direction: {direction: x, system: A13}
  given: {I: 1, Ra(T) x: "if(T <= TA, 1.5 + (R - 1.5) * T / TA, R)", W: 72000, T1 x: 1.02, R x: 6}
  derives: {Vt x: 3924.6}
