- case: on a limit
  given: {DTSn: 1, HN: 17.5}
  derives: {BYS: 6}

- case: just over it
  given: {DTSn: 2, HN: 17.51}
  derives: {BYS: 5}

- case: on the limit of a tall building
  given: {DTSn: 1, HN: 70}
  derives: {BYS: 2}

- case: design class 3
  given: {DTSn: 3, HN: 10.5}
  derives: {BYS: 8}

- case: design class 3, tall
  given: {DTSn: 3, HN: 92}
  derives: {BYS: 1}

- case: design class 4
  given: {DTSn: 4, HN: 91}
  derives: {BYS: 3}
