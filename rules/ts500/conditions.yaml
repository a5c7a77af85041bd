# The condition that the register names, with the reason given where it is false.
concrete: {tr: "Bina betonarme değil.", en: "The building is not of concrete."}
