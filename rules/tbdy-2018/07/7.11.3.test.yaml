- case: the concrete is enough
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - SlabStress: {id: D1, storey: Z, stress: 0.7, fck: 36, fyk: 460}
    - SlabStress: {id: D1, storey: Z, shear: true, stress: 0.455, fck: 36, fyk: 460}
  findings:
    - {status: pass, ratio: 0.5}
    - {status: pass, ratio: 0.5}

- case: on the limits of the steel
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - SlabStress: {id: D1, storey: Z, stress: 2, fck: 36, fyk: 460, spareSteel: 0.005}
    - SlabStress: {id: D1, storey: Z, shear: true, stress: 2.91, fck: 36, fyk: 460, spareSteel: 0.005}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: steel is needed, and not given
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - SlabStress: {id: D1, storey: Z, stress: 2, fck: 36, fyk: 460}
    - SlabStress: {id: D1, storey: Z, shear: true, stress: 1, fck: 36, fyk: 460}
  findings:
    - {status: missing-data}
    - {status: missing-data}

- case: on the ceilings
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - SlabStress: {id: D1, storey: Z, stress: 20.4, fck: 36, fyk: 460, spareSteel: 0.005}
    - SlabStress: {id: D1, storey: Z, shear: true, stress: 3.9, fck: 36, fyk: 460, spareSteel: 0.005}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}
    - {status: fail}
    - {status: fail}

- case: beyond them
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - SlabStress: {id: D1, storey: Z, stress: 20.5, fck: 36, fyk: 460, spareSteel: 0.005}
    - SlabStress: {id: D1, storey: Z, shear: true, stress: 4, fck: 36, fyk: 460, spareSteel: 0.005}
  findings:
    - {status: fail}
    - {status: fail}
    - {status: fail}
    - {status: fail}

- case: rigid, as the file asks
  uses: [TS500-3.3, TS500-6.2.5]
  facts:
    - SlabStress: {id: D1, storey: Z, stress: 0.7, fck: 36, fyk: 460}
    - SlabStress: {id: D1, storey: Z, shear: true, stress: 0.455, fck: 36, fyk: 460}
  given: {flexibleFloors: true, rigidAsked: true}
  findings:
    - {status: not-covered}
