chapter: "Teblig"
tr: "27 Mayıs 2024 tarihli tebliğ taslağı"
en: "Draft communiqué of 27 May 2024"
applies: [newBuilding]
clauses:
  - {id: "Teblig 5", kind: requirement, tr: "Kapsam ve kat sayısı", en: "Scope, and the number of storeys"}
  - {id: "Teblig 5.1", kind: requirement, applies: [tallerConcrete], tr: "İki doğrultuda perde", en: "Walls in both directions"}
  - {id: "Teblig 5.1.a", kind: requirement, applies: [tallerConcrete], tr: "Perdede eksenel kuvvet", en: "Axial force in a wall"}
  - {id: "Teblig 5.1.b", kind: requirement, applies: [tallerConcrete], tr: "Perde uç bölgesinde etriye ve çiroz", en: "Hoops and crossties in a wall's end zone"}
  - {id: "Teblig 5.1.c", kind: requirement, applies: [tallerConcrete], tr: "En az perde alanı", en: "Least area of walls"}
  - {id: "Teblig 5.1.d", kind: requirement, applies: [tallerConcrete], tr: "En az kolon ve perde alanı", en: "Least area of columns and walls"}
  - {id: "Teblig 5.2", kind: requirement, applies: [lowerConcrete], tr: "Az katlı binada en az kolon ve perde alanı", en: "Least area of columns and walls in a low building"}
  - {id: "Teblig 5.3.a", kind: requirement, applies: [ordinaryConcrete], tr: "Kolon kenarlarının oranı", en: "Ratio of a column's sides"}
  - {id: "Teblig 5.3.b", kind: requirement, applies: [ordinaryConcrete], tr: "Kolonda eksenel kuvvet", en: "Axial force in a column"}
  - {id: "Teblig 5.3.c", kind: requirement, applies: [ordinaryConcrete], tr: "Kolon sarılma bölgesinde etriye ve çiroz", en: "Hoops and crossties in a column's ends"}
  - {id: "Teblig 5.4.a", kind: requirement, applies: [ordinaryFrames], tr: "Plan boyunca sürekli çerçeveler", en: "Frames that run the whole plan"}
  - {id: "Teblig 5.4.b", kind: requirement, applies: [ordinaryFrames], tr: "Kolonların kirişlerle bağlanması", en: "Beams at each column"}
  - {id: "Teblig 5.4.c", kind: requirement, applies: [ordinaryFrames], tr: "Burulma düzensizliği katsayısı", en: "Torsion ratio"}
  - {id: "Teblig 5.5", kind: requirement, tr: "Dolgu duvarlı binada göreli kat ötelemesi", en: "Storey drift of a building with infill"}
