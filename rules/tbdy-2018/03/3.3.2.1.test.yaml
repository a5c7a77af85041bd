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

- case: Table 3.3, just over each limit
  given: {DTSn: $DTS, HN: $HN}
  derives: {BYS: $BYS}
  table:
    - [DTS, HN, BYS]
    - [2, 70.1, 1]
    - [2, 56.1, 2]
    - [2, 42.1, 3]
    - [2, 28.1, 4]
    - [2, 17.6, 5]
    - [2, 10.6, 6]
    - [2, 7.1, 7]
    - [2, 7, 8]
    - [3, 91.1, 1]
    - [3, 70.1, 2]
    - [3, 56.1, 3]
    - [3, 42.1, 4]
    - [3, 28.1, 5]
    - [3, 17.6, 6]
    - [3, 10.6, 7]
    - [3, 10.5, 8]
    - [4, 105.1, 1]
    - [4, 91.1, 2]
    - [4, 56.1, 3]
    - [4, 42.1, 4]
    - [4, 28.1, 5]
    - [4, 17.6, 6]
    - [4, 10.6, 7]
    - [4, 10.5, 8]
