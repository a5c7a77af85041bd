- case: an irregular floor
  uses: [4.5.8.1]
  facts:
    - Storey: {storey: Z}
    - FloorModel: {storey: Z, flexible: true}
  given: {allFloorsFlexible: true, irregularFloors: true, flatSlabs: false, basementWalls: false, rigidAsked: false}
  derives: {membrane Z: true}
  findings:
    - {status: pass}

- case: rigid, as the file asks
  uses: [4.5.8.1]
  facts:
    - Storey: {storey: Z}
    - FloorModel: {storey: Z, flexible: false}
  given: {allFloorsFlexible: true, irregularFloors: true, flatSlabs: false, basementWalls: false, rigidAsked: true}
  derives: {membrane Z: false}
  findings:
    - {status: fail}

- case: only the basement
  uses: [4.5.8.1]
  facts:
    - Storey: {storey: Z}
    - Storey: {storey: B, basement: true}
  given: {allFloorsFlexible: false, irregularFloors: true, flatSlabs: false, basementWalls: true, rigidAsked: false}
  derives: {membrane Z: false, membrane B: true}
