- case: on the limit
  given: {DTSn: 1, BYS: 6}
  derives: {empiricalAllowed: true}

- case: taller
  given: {DTSn: 2, BYS: 5}
  derives: {empiricalAllowed: false}
