- case: two thirds of SDS
  given: {DD2.SDS: 1.2}
  derives: {kZ: 0.8}
