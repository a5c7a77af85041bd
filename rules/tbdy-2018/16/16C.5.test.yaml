- case: on the limit
  facts:
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K}}
    - Given: {kind: pileTypes, id: K, values: {kinematicMoment: 500, inertialMoment: 100, momentStrength: 300, kinematicShear: 50, shearStrength: 150}}
    - FootingCase: {id: T, seismic: true, shear: 400}
  given: {methodIII: true, interaction: true, T.pileCount: 4}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - Given: {kind: footings, id: T, values: {kind: pile-cap, pileType: K}}
    - Given: {kind: pileTypes, id: K, values: {kinematicMoment: 520, inertialMoment: 100, momentStrength: 300, kinematicShear: 60, shearStrength: 150}}
    - FootingCase: {id: T, seismic: true, shear: 400}
  given: {methodIII: true, interaction: true, T.pileCount: 4}
  findings:
    - {status: fail}
    - {status: fail}
