- case: on the limit
  given: {DTSn: 1, BYS: 6}
  derives: {empiricalAllowed: true}

- case: taller
  given: {DTSn: 2, BYS: 5}
  derives: {empiricalAllowed: false}

- case: any height in design class 3
  given: {DTSn: 3, BYS: 4}
  derives: {empiricalAllowed: true}
