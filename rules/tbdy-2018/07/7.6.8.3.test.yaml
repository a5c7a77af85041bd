- case: within the limit
  facts:
    - CouplingBeam: {id: K1, storey: Z, width: 300, effectiveDepth: 800, fck: 25, shear: 510}
  given: {highDuctilityWalls: true}
  findings:
    - {status: pass, ratio: 0.5}

- case: on the limit
  facts:
    - CouplingBeam: {id: K1, storey: Z, width: 300, effectiveDepth: 800, fck: 25, shear: 1020}
  given: {highDuctilityWalls: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - CouplingBeam: {id: K1, storey: Z, width: 300, effectiveDepth: 800, fck: 25, shear: 1021}
  given: {highDuctilityWalls: true}
  findings:
    - {status: fail}
