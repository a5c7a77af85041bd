newBuilding: {tr: "Bina yeni değil.", en: "The building is not new."}
tallerConcrete: {tr: "Bina betonarme değil ya da BYS > 6.", en: "The building is not of concrete, or BYS > 6."}
lowerConcrete: {tr: "Bina betonarme değil ya da BYS ≤ 6.", en: "The building is not of concrete, or BYS ≤ 6."}
ordinaryConcrete: {tr: "Bina betonarme değil ya da BKS 3 değil.", en: "The building is not of concrete, or not of BKS 3."}
ordinaryFrames: {tr: "Bina BKS 3 olan çerçeveli bir bina değil.", en: "The building is not a moment frame of BKS 3."}
