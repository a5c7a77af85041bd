- case: dead and live load
  findings:
    - {status: info, message: 1.4G + 1.6Q}
