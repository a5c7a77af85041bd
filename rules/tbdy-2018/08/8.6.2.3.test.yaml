- case: on the limit
  uses: [TS500-6.2.5, TS500-8.1.7]
  facts:
    - Given: {kind: precast, values: {toppingMesh.area: 0.2}}
    - FloorShape: {storey: Z, thickestSlab: 160}
    - SlabStress: {id: D, storey: Z, shear: true, stress: 0.5, fyk: 460}
  given: {toppedFloors: true}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  uses: [TS500-6.2.5, TS500-8.1.7]
  facts:
    - Given: {kind: precast, values: {toppingMesh.area: 0.2}}
    - FloorShape: {storey: Z, thickestSlab: 160}
    - SlabStress: {id: D, storey: Z, shear: false, stress: 0.55, fyk: 460}
  given: {toppedFloors: true}
  findings:
    - {status: fail}
