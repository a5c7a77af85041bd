- case: five per cent
  derives: {xi: 0.05}
