- case: height class 1
  given: {BYS: 1}
  derives: {tall: true}

- case: height class 2
  given: {BYS: 2}
  derives: {tall: false}
