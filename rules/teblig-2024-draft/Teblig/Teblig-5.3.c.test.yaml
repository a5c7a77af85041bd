- case: on the limit
  facts:
    - HoopSet: {id: S1, storey: Z, closedHoops: 2, crossties: 1, mostLegs: 4}
    - Column: {id: S1, storey: Z}
  given: {ordinaryConcrete: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: one hoop and many crossties
  facts:
    - HoopSet: {id: S1, storey: Z, closedHoops: 1, crossties: 2, mostLegs: 4}
    - Column: {id: S1, storey: Z}
  given: {ordinaryConcrete: true}
  findings:
    - {status: fail}
    - {status: fail}

- case: two legs each way can only be one hoop
  facts:
    - HoopSet: {id: S1, storey: Z, mostLegs: 2}
    - Column: {id: S1, storey: Z}
  given: {ordinaryConcrete: true}
  findings:
    - {status: fail, demand: 1}

- case: three legs do not say how many hoops
  facts:
    - HoopSet: {id: S1, storey: Z,  mostLegs: 3}
    - Column: {id: S1, storey: Z}
  given: {ordinaryConcrete: true}
  findings:
    - {status: missing-data}
    - {status: missing-data}
