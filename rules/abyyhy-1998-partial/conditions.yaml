ductileWalls: {tr: "Süneklik düzeyi yüksek perde yok.", en: "There are no walls of high ductility."}
precast: {tr: "Bina önüretimli değil.", en: "The building is not precast."}
