package tbdy.input.sta4cad;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import tbdy.common.Node;
import tbdy.common.Place;
import tbdy.common.Text;

/** Counts what the importer skips or approximates, so that nothing is dropped silently. */
final class St4Notes {
  static final Text LIVE_SHARES =
      Text.of(
          "Hareketli yük katılım katsayısı ilk kattan farklı katlar; ilk katınki kullanıldı",
          "Storeys whose live-load share differs from the first storey's, which is used for all");
  static final Text INFILL =
      Text.of(
          "Kirişler üzerindeki dolgu duvarlar; ağırlıkları alındı, kesme alanları (B1) alınmadı",
          "Infill walls on beams; their weight is read, their shear area (B1) is not");
  static final Text OFF_LEVEL =
      Text.of(
          "Kat kotunda olmayan elemanlar; kat kotuna alındı",
          "Members off their storey's level, moved to it");
  static final Text PANELS =
      Text.of(
          "Bir kolonun böldüğü ya da örttüğü perde panelleri; yalnız en uzun açık parçaları alındı",
          "Wall panels that a column divides or covers; only the longest clear part is read");
  static final Text UNKNOWN_FIELDS =
      Text.of(
          "Anlamı bilinmeyen alanları dolu olan elemanlar; bu alanlar okunmadı",
          "Members with fields of unknown meaning filled in; those fields are not read");
  static final Text STACKED =
      Text.of(
          "Başka bir kirişin altındaki ya da üstündeki kirişler; yalnız ağırlıkları alındı. Kısa"
              + " kolon oluşturabilirler",
          "Beams above or under another; only their weight is read. They may make short columns");
  static final Text POLYGON_WALLS =
      Text.of(
          "Kolları uzun ve farklı kalınlıkta olan poligon kolonlar; perde değil kolon olarak"
              + " alındı",
          "Polygon columns with long arms of different thicknesses, read as columns and not as"
              + " walls");
  static final Text NO_BARS =
      Text.of(
          "Donatısı hesap raporundan okunamayan kirişler ve dikdörtgen kolonlar",
          "Beams and rectangular columns whose bars could not be read from the report");
  static final Text OTHER_REVISION =
      Text.of(
          "Hesap raporunda başka boyutta olan elemanlar; rapor modelin başka bir sürümüne ait,"
              + " donatıları alınmadı",
          "Members of another size in the report, which belongs to another revision of the model;"
              + " their bars are not read");
  static final Text SUPPORT_BARS =
      Text.of(
          "Donatısı hesap raporundan okunan kirişler. Rapor çubuk boylarını vermez; mesnet"
              + " ilavelerinin iki yanda açıklığın dörtte birine uzandığı varsayıldı. Sonuçları,"
              + " özellikle açıklıktaki üst donatınınkileri, çizimlerle karşılaştırın",
          "Beams with bars from the report. It gives no lengths, so added bars are taken to reach a"
              + " quarter of the span on both sides of their support. Compare the findings with the"
              + " drawings, above all those on top bars in the span");
  static final Text FOUNDATIONS =
      Text.of(
          "Temel verisi satırları; kontrolde bina temel üstünde ankastre alınır",
          "Rows of foundation data; a check fixes the building at the top of its foundation");
  private static final Map<String, Text> UNREAD =
      new TreeMap<>(
          Map.of(
              "External loads",
                  Text.of("Dış yük satırları; okunmadı", "Rows of external loads, not read"),
              "Circle Axis",
                  Text.of("Dairesel aks satırları; okunmadı", "Rows of circular axes, not read"),
              "Soil story loads",
                  Text.of("Zemin itkisi satırları; okunmadı", "Rows of earth pressure, not read"),
              "Steel Construction",
                  Text.of("Çelik eleman satırları; okunmadı", "Rows of steel members, not read")));

  private final Map<Text, Integer> counts = new LinkedHashMap<>();

  /** Returns whether it applies. */
  boolean count(Text note, boolean applies) {
    add(note, applies ? 1 : 0);
    return applies;
  }

  void countUnread(St4File file) {
    UNREAD.forEach((block, note) -> add(note, file.filledRows(block)));
    Stream.of(
            "Continuous foundations",
            "Single footings",
            "Tie beams",
            "Slab foundations",
            "Piles",
            "Walls")
        .forEach(block -> add(FOUNDATIONS, file.filledRows(block)));
  }

  List<Node.Fields> nodes(Place place) {
    return counts.entrySet().stream()
        .map(
            e ->
                Tree.fields(
                    place,
                    "tr",
                    e.getKey().tr(),
                    "en",
                    e.getKey().en(),
                    "count",
                    e.getValue(),
                    "affectsVerdict",
                    !e.getKey().equals(FOUNDATIONS)))
        .toList();
  }

  private void add(Text note, int count) {
    if (count > 0) {
      counts.merge(note, count, Integer::sum);
    }
  }
}
