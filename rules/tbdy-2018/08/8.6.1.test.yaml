- case: any precast building
  given: {precast: true}
  findings:
    - {status: manual}
