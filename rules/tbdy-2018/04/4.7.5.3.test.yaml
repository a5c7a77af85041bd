- case: "0.4 SDS over 1.5"
  uses: [4.3.2.3, 2.3.4.1]
  facts:
    - StoreyMass: {storey: B, mass: 300}
    - Hazard: {id: DD2, designShort: 1, designLong: 0.4}
  given: {rigidBasement: true, analysis: text equivalent-load, aboveBase B: false, aboveBase Z: true, g: 9.81, DD2.SDS: 1, DD2.SD1: 0.4}
  derives: {F_alt B: 784.8, F_alt Z: 0}
