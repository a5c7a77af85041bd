chapter: "1"
tr: "Genel hükümler"
en: "General provisions"
clauses:
  - {id: "1.1.1", kind: informative, tr: "Yeni ve mevcut binalar", en: "New and existing buildings"}
  - {id: "1.1.2", kind: informative, tr: "Kapsanan malzemeler", en: "Materials covered"}
  - {id: "1.1.3", kind: informative, tr: "Yüksek binalar için yönlendirme", en: "Pointer for tall buildings"}
  - {id: "1.1.4", kind: informative, tr: "Yalıtımlı binalar için yönlendirme", en: "Pointer for isolated buildings"}
  - {id: "1.1.5", kind: informative, tr: "Mevcut binalar için yönlendirme", en: "Pointer for existing buildings"}
  - {id: "1.1.6", kind: informative, tr: "Kapsam dışı davranış kontrol sistemleri", en: "Response control outside the scope"}
  - {id: "1.1.7", kind: informative, tr: "Kapsam dışı yapılar", en: "Structures outside the scope"}
  - {id: "1.1.8", kind: informative, tr: "Tescilli yapılar", en: "Listed buildings"}
  - {id: "1.1.9", kind: informative, tr: "Kapsam dışı yapılarda kullanılacak belgeler", en: "Documents for structures outside the scope"}
  - {id: "1.1.10", kind: informative, tr: "Eklerin bağlayıcılığı", en: "Standing of the annexes"}
  - {id: "1.2.1", kind: informative, tr: "Deprem düzeyleri ve haritalar", en: "Ground motion levels and maps"}
  - {id: "1.2.2", kind: informative, tr: "Performans hedefleri ve tasarım sınıfları", en: "Performance targets and design classes"}
  - {id: "1.2.3", kind: manual, tr: "Malzeme ve işçilik şartnamelerinin standartlara uygunluğu", en: "Specifications for materials and workmanship follow the standards"}
  - {id: "1.3.1.1", kind: informative, tr: "Tasarım gözetimi ve kontrolü hizmeti", en: "Independent design supervision"}
  - {id: "1.3.1.2", kind: informative, tr: "Gözetmenlerin yeterliliği", en: "Qualification of supervisors"}
  - {id: "1.3.2", kind: manual, tr: "Özel analiz yapılmışsa tasarım gözetmeninin onayı", en: "A design supervisor's approval, where a special analysis was made"}
  - {id: "1.4", kind: manual, tr: "Deneye dayanan tasarım varsa deney belgeleri", en: "Test certificates, where the design rests on tests"}
  - {id: "1.5", kind: informative, tr: "Atıf yapılan standartlar", en: "Standards referred to"}
