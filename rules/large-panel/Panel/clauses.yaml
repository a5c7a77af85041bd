chapter: "Panel"
tr: "Büyük panolu binalar (öneri)"
en: "Large-panel buildings (advice)"
clauses:
  - {id: "Panel 1", kind: requirement, tr: "Bağ donatıları ve hatıllar", en: "Ties and tie beams"}
  - {id: "Panel 2", kind: requirement, tr: "Düşey derzde kesme", en: "Shear in a vertical joint"}
  - {id: "Panel 3", kind: requirement, tr: "Yatay derzde kesme", en: "Shear in a horizontal joint"}
  - {id: "Panel 4", kind: requirement, tr: "Panonun dışmerkezliği", en: "Eccentricity of a panel"}
  - {id: "Panel 5", kind: requirement, tr: "Panonun burkulması", en: "Buckling of a panel"}
  - {id: "Panel 6", kind: requirement, tr: "İkinci mertebe etkisi", en: "Second-order effect"}
  - {id: "Panel 7", kind: requirement, tr: "Eğik çatlama", en: "Diagonal cracking"}
  - {id: "Panel 8", kind: requirement, tr: "Derzde basınç", en: "Bearing in a joint"}
  - {id: "Panel 9", kind: requirement, tr: "Guseler", en: "Corbels"}
  - {id: "Panel 10", kind: requirement, tr: "Soketli temeller", en: "Socket foundations"}
  - {id: "Panel 11", kind: requirement, tr: "Üç yönetmeliğe göre taban kesme kuvveti", en: "Base shear by three codes"}
  - {id: "Panel 12", kind: requirement, tr: "1986 bülteninin deprem katsayıları", en: "Coefficients of the 1986 bulletin"}
