- case: above the critical height
  facts:
    - WallPlane: {id: P1, storey: K3, direction: x, baseMoment: 1000, topMoment: 100}
    - WallHeight: {id: P1, storey: K3, foot: 9, totalHeight: 30}
    - Slenderness: {id: S1, storey: K3, direction: x}
  given: {ductileWalls: true, P1.slender K3: true, P1.critical K3: false, P1.Hcr K3: 6}
  derives: {P1.Mleast K3 x: 910, S1.Mleast K3 x: 0}
