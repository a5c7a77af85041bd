- case: the thesis's three-layer panel
  facts:
    - Given: {kind: panels, id: A, values: {floorArm: 17.81, eccentricity: 12.5, erection: 5, production: 4}}
    - WallPanel: {id: P, storey: Z, entry: A, length: 2400, thickness: 100, height: 2500, dead: 607.99, floorLoad: 32.99}
  derives: {P.e_top Z: 4.9908, P.e_bottom Z: 22.466, "e_mid(4.99,22.47,2500,0)": 19.27, "e_mid(3.09,20.44,2500,0)": 17.39}
  findings:
    - {status: warning, demand: 20.944}

- case: its panel B
  facts:
    - Given: {kind: panels, id: A, values: {floorArm: 81.4, eccentricity: 0, erection: 5, production: 6.4}}
    - WallPanel: {id: P, storey: Z, entry: A, length: 1000, thickness: 160, height: 2700, dead: 149.45, floorLoad: 8.61}
  derives: {P.e_top Z: 11.455, P.e_bottom Z: 16.090, "e_mid(11.5,16.1,2700,9.2)": 28.44}
  findings:
    - {status: info, demand: 25.27}
