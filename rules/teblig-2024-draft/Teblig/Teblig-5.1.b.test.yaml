- case: on the limit
  facts:
    - HoopSet: {id: P1, storey: Z, wall: true, closedHoops: 2, crossties: 1, mostLegs: 5}
    - VerticalMember: {id: P1, storey: Z}
  given: {tallerConcrete: true, P1.slender Z: true}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: one hoop and many crossties
  facts:
    - HoopSet: {id: P1, storey: Z, wall: true, closedHoops: 1, crossties: 2, mostLegs: 5}
    - VerticalMember: {id: P1, storey: Z}
  given: {tallerConcrete: true, P1.slender Z: true}
  findings:
    - {status: fail}
    - {status: fail}

- case: two legs each way can only be one hoop
  facts:
    - HoopSet: {id: P1, storey: Z, wall: true, mostLegs: 2}
    - VerticalMember: {id: P1, storey: Z}
  given: {tallerConcrete: true, P1.slender Z: true}
  findings:
    - {status: fail, demand: 1}

- case: more legs say nothing
  facts:
    - HoopSet: {id: P1, storey: Z, wall: true, mostLegs: 5}
    - VerticalMember: {id: P1, storey: Z}
  given: {tallerConcrete: true, P1.slender Z: true}
  findings:
    - {status: missing-data}
    - {status: missing-data}

- case: three legs do not say how many hoops
  facts:
    - HoopSet: {id: P1, storey: Z, wall: true,  mostLegs: 3}
    - VerticalMember: {id: P1, storey: Z}
  given: {tallerConcrete: true, P1.slender Z: true}
  findings:
    - {status: missing-data}
    - {status: missing-data}
