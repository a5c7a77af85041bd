- case: housing
  facts:
    - Project: {use: residential}
  derives: {kQ(3): 1, kQ(6): 0.8, kQ(20): 0.6}

- case: shops
  facts:
    - Project: {use: shop}
  derives: {kQ(4): 0.98, kQ(9): 0.8}

- case: a store
  facts:
    - Project: {use: warehouse}
  derives: {kQ(9): 1}

- case: housing, storey by storey
  facts:
    - Project: {use: residential}
  derives: {kQ(4): 0.95, kQ(5): 0.88, kQ(7): 0.71, kQ(8): 0.65}

- case: shops, storey by storey
  facts:
    - Project: {use: shop}
  derives: {kQ(4): 0.98, kQ(5): 0.94, kQ(6): 0.9, kQ(7): 0.86, kQ(8): 0.83, kQ(9): 0.8}
