# The conditions that the register may name, each with the reason given where it is false.
anySteel: {tr: "Bina çelik ya da hafif çelik değil.", en: "The building is not of steel or light steel."}
basement: {tr: "Bodrum kat yok.", en: "There is no basement."}
basementWalls: {tr: "Bodrum perdesi yok.", en: "There are no basement walls."}
concrete: {tr: "Bina betonarme değil.", en: "The building is not of concrete."}
coupledWalls: {tr: "Bağ kirişli perde sistemi beyan edilmemiş.", en: "No system of coupled walls is declared."}
deformationBased: {tr: "Performans hedefi şekildeğiştirmeye göre değerlendirme gerektirmiyor (3.5.2.1).", en: "The performance target needs no deformation-based assessment (3.5.2.1)."}
equivalentLoads: {tr: "Eşdeğer deprem yükü yöntemi kullanılmıyor.", en: "The equivalent load method is not used."}
existing: {tr: "Bina yeni; mevcut bina olarak belirtilmemiş.", en: "The building is new; it is not given as existing."}
flatSlabs: {tr: "Kirişsiz döşeme yok.", en: "There are no flat slabs."}
flexibleFloors: {tr: "Döşemeler rijit diyafram olarak alınabiliyor.", en: "The floors may be taken as rigid diaphragms."}
highDuctilityFrames: {tr: "Çerçevelerin süneklik düzeyi yüksek değil.", en: "The frames are not of high ductility."}
highDuctilityWalls: {tr: "Süneklik düzeyi yüksek perde yok.", en: "There are no walls of high ductility."}
irregularFloors: {tr: "A2 ya da A3 düzensizliği yok.", en: "There is no irregularity A2 or A3."}
isolated: {tr: "Bina deprem yalıtımlı olarak belirtilmemiş.", en: "The building is not given as base-isolated."}
lightSteel: {tr: "Bina hafif çelik değil.", en: "The building is not of light steel."}
limitedDuctilityFrames: {tr: "Çerçevelerin süneklik düzeyi sınırlı değil.", en: "The frames are not of limited ductility."}
limitedDuctilityWalls: {tr: "Süneklik düzeyi sınırlı perde yok.", en: "There are no walls of limited ductility."}
masonry: {tr: "Bina yığma değil.", en: "The building is not of masonry."}
modal: {tr: "Modal hesap yöntemi kullanılmıyor.", en: "No modal method is used."}
neighbours: {tr: "Komşu bina ya da blok yok.", en: "There is no adjacent building or block."}
otherMaterials: {tr: "Bina yığma, ahşap ya da hafif çelik değil.", en: "The building is not of masonry, timber or light steel."}
precast: {tr: "Bina önüretimli değil.", en: "The building is not precast."}
records: {tr: "Deprem kaydı kullanılmıyor.", en: "No earthquake records are used."}
ribbedSlabs: {tr: "Dişli döşeme yok.", en: "There are no ribbed slabs."}
rigidBasement: {tr: "Rijit bodrum yok (3.3.1.1).", en: "There is no rigid basement (3.3.1.1)."}
rigidFloors: {tr: "Döşemeler rijit diyafram sayılamaz (4.5.6.2).", en: "The floors do not count as rigid diaphragms (4.5.6.2)."}
shellWalls: {tr: "Perdeler kabuk elemanla modellenmedi (4.5.3.8).", en: "The walls are not modelled as shells (4.5.3.8)."}
simplified: {tr: "Basitleştirilmiş yöntem kullanılmıyor.", en: "The simplified method is not used."}
siteSpectrum: {tr: "Sahaya özel spektrum verilmemiş.", en: "No site-specific spectrum is given."}
soilZF: {tr: "Zemin sınıfı ZF değil.", en: "The soil is not of class ZF."}
steel: {tr: "Bina çelik değil.", en: "The building is not of steel."}
tall: {tr: "Bina yüksek bina değil (3.3.2.2).", en: "The building is not tall (3.3.2.2)."}
timber: {tr: "Bina ahşap değil.", en: "The building is not of timber."}
timeHistory: {tr: "Zaman tanım alanında hesap kullanılmıyor.", en: "No time-history analysis is used."}
walls: {tr: "Perde yok.", en: "There are no walls."}
