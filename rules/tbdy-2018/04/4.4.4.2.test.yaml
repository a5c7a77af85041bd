- case: a steel building
  given: {anySteel: true}
  findings:
    - {status: info}
