chapter: "Dolgu"
tr: "Dolgu duvarların etkisi (bilgi için; yönetmelik hükmü değildir)"
en: "What the infill would change (advice, and no part of the code)"
clauses:
  - {id: "Dolgu 1", kind: informative, tr: "Dolgu duvar çubuklarının kuvveti ve dayanımı", en: "Force and strength of the infill's struts"}
  - {id: "Dolgu 2", kind: informative, tr: "Dolgulu binanın periyodu, ötelemeleri ve düzensizlikleri", en: "Periods, drifts and irregularities with the infill"}
