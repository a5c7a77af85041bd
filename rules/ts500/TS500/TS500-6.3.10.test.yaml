- case: a 500 mm column
  derives: {e_min(500): 30}
