- case: just under the first limit
  given: {DD2.SDS: 0.329, BKS: 3}
  derives: {DTS: text 4}

- case: on the first limit
  given: {DD2.SDS: 0.33, BKS: 2}
  derives: {DTS: text 3}

- case: on the second, in use class 1
  given: {DD2.SDS: 0.5, BKS: 1}
  derives: {DTS: text 2a}

- case: on the third
  given: {DD2.SDS: 0.75, BKS: 3}
  derives: {DTS: text 1}
