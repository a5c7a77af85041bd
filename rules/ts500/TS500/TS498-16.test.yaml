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
