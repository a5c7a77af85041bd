chapter: "ABYYHY"
tr: "1998 yönetmeliği: kısmi ve ikinci elden"
en: "The 1998 code: partial and second-hand"
clauses:
  - {id: "ABYYHY 0.1", kind: requirement, tr: "Kaynaklarda yok: düzensizlikler, karma sistem koşulları, modal ve zaman tanım alanında hesap", en: "Not in the sources: irregularities, the conditions on dual systems, modal and time-history analysis"}
  - {id: "ABYYHY 0.2", kind: requirement, tr: "Kaynaklarda yok: kirişler, birleşimler, kolonda sargı, kesme ve güçlü kolon", en: "Not in the sources: beams, joints, and a column's confinement, shear and strength at joints"}
  - {id: "ABYYHY 0.3", kind: requirement, tr: "Kaynaklarda yok: normal sünek elemanlar, malzemeler, döşemeler, temeller, çelik ve yığma", en: "Not in the sources: members of normal ductility, materials, slabs, foundations, steel and masonry"}
  - {id: "ABYYHY 0.4", kind: requirement, tr: "Kaynaklarda olmayıp hesabın gerektirdiği kabuller", en: "What the analysis needs and the sources do not give"}
  - {id: "ABYYHY 1.1", kind: requirement, tr: "Etkin yer ivmesi katsayısı", en: "Ground acceleration of the zone"}
  - {id: "ABYYHY 1.2", kind: requirement, tr: "Bina önem katsayısı ve hareketli yük katılımı", en: "Importance factor and live-load share"}
  - {id: "ABYYHY 1.3", kind: requirement, tr: "Spektrum", en: "Spectrum"}
  - {id: "ABYYHY 1.4", kind: requirement, tr: "Taşıyıcı sistem davranış katsayısı", en: "Behaviour factor"}
  - {id: "ABYYHY 2.1", kind: requirement, tr: "Eşdeğer deprem yükü yönteminin uygulanabilirliği", en: "Where equivalent loads may be used"}
  - {id: "ABYYHY 2.2", kind: requirement, tr: "Birinci doğal titreşim periyodu", en: "First period"}
  - {id: "ABYYHY 2.3", kind: requirement, tr: "Taban kesme kuvveti", en: "Base shear"}
  - {id: "ABYYHY 2.4", kind: requirement, tr: "Katlara etkiyen yükler", en: "Floor forces"}
  - {id: "ABYYHY 2.5", kind: requirement, tr: "Göreli kat ötelemesi", en: "Storey drift"}
  - {id: "ABYYHY 2.6", kind: requirement, tr: "İkinci mertebe etkileri", en: "Second-order effects"}
  - {id: "ABYYHY 3.1", kind: requirement, applies: [concrete], tr: "Kolonda boyuna donatı", en: "A column's longitudinal steel"}
  - {id: "ABYYHY 3.2", kind: requirement, applies: [concrete], tr: "Kolonda eksenel kuvvet", en: "A column's axial force"}
  - {id: "ABYYHY 4.1", kind: requirement, applies: [ductileWalls], tr: "Perde kalınlığı", en: "A wall's thickness"}
  - {id: "ABYYHY 4.2", kind: requirement, applies: [ductileWalls], tr: "Kritik yükseklik ve uç bölgeleri", en: "Critical height and end zones"}
  - {id: "ABYYHY 4.3", kind: requirement, applies: [ductileWalls], tr: "Gövde donatısı", en: "Web steel"}
  - {id: "ABYYHY 4.4", kind: requirement, applies: [ductileWalls], tr: "Uç bölgesi donatısı", en: "Steel of an end zone"}
  - {id: "ABYYHY 4.5", kind: requirement, applies: [ductileWalls], tr: "Perdede tasarım eğilme momenti", en: "A wall's design moment"}
  - {id: "ABYYHY 4.6", kind: requirement, applies: [ductileWalls], tr: "Perdede kesme güvenliği", en: "Shear in a wall"}
  - {id: "ABYYHY 4.7", kind: manual, applies: [ductileWalls], tr: "Yatay gövde donatısının kanca ve firketeleri", en: "Hooks and U-bars of the horizontal web steel"}
  - {id: "ABYYHY 4.8", kind: requirement, applies: [ductileWalls], tr: "Kaynaklarda eksik: uç bölgesinde sargı miktarı, perdede güçlü kolon koşulu", en: "Incomplete in the sources: the amount of confinement in an end zone, and a wall's strength at joints"}
  - {id: "ABYYHY 5.1", kind: requirement, applies: [precast], tr: "Önüretimli bağlantıların kuvvetleri", en: "Forces in precast connections"}
