chapter: "Sizing"
tr: "Perde ön boyutlandırması (öneri)"
en: "Sizing of walls (advice)"
clauses:
  - {id: "Sizing 1", kind: requirement, tr: "Yükler", en: "Loads"}
  - {id: "Sizing 2", kind: requirement, tr: "Öteleme için perde boyu", en: "Length of wall for drift"}
  - {id: "Sizing 3", kind: requirement, tr: "Uç bölgesi donatısı ve tarafsız eksen için perde boyu", en: "Length of wall for end-zone steel and the neutral axis"}
  - {id: "Sizing 4", kind: requirement, tr: "Kesme için perde boyu", en: "Length of wall for shear"}
  - {id: "Sizing 5", kind: requirement, tr: "Perde kalınlığı ve alanı", en: "Thickness and area of the walls"}
