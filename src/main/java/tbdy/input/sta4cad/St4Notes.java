package tbdy.input.sta4cad;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import tbdy.common.Text;
import tbdy.input.file.Omissions;

/** What the Sta4CAD importer may have to skip or approximate. */
final class St4Notes extends Omissions {
  static final Text LIVE_SHARES =
      Text.of(
          "Hareketli yük katılım katsayısı ilk kattan farklı katlar; ilk katınki kullanıldı",
          "Storeys whose live-load share differs from the first storey's, which is used for all");
  static final Text INFILL =
      Text.of(
          "Kirişler üzerindeki dolgu duvarlar; kapı ve pencereleri okunmadı, tam dolu sayıldı",
          "Infill walls on beams; their doors and windows are not read, so they count as solid");
  static final Text LOW_WALLS =
      Text.of(
          "Kirişler üzerinde, kat yüksekliğince sürmeyen ya da dolgu sayılmamış duvarlar; yalnız"
              + " ağırlıkları alındı. Kısa kolon oluşturabilirler",
          "Walls on beams that stop short of the floor above, or are not marked as infill; only"
              + " their weight is read. They may make short columns");
  static final Text PLATES =
      Text.of(
          "Tasarımcının modelinde döşemeler plaktır ve kiriş momentlerinin bir bölümünü taşır."
              + " Döşeme donatısı kontrol edilmediği için burada tümünü kirişler taşır; tasarımcıyı"
              + " izlemek için 'modelling: {slabPlates: true}' verin",
          "In the designer's model the slabs are plates, and take part of the beams' moments. Since"
              + " slab steel is not checked, the beams take them all here; to follow the designer,"
              + " give 'modelling: {slabPlates: true}'");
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
          "Donatısı hesap raporundan okunamayan elemanlar",
          "Members whose bars could not be read from the report");
  static final Text OTHER_REVISION =
      Text.of(
          "Hesap raporunda başka boyutta olan elemanlar; rapor modelin başka bir sürümüne ait,"
              + " donatıları alınmadı",
          "Members of another size in the report, which belongs to another revision of the model;"
              + " their bars are not read");
  static final Text OTHER_MEMBERS =
      Text.of(
          "Hesap raporunda olup modelde olmayan elemanlar; rapor modelin başka bir sürümüne ait",
          "Members that are in the report and not in the model; the report belongs to another"
              + " revision");
  static final Text SUPPORT_BARS =
      Text.of(
          "Donatısı hesap raporundan okunan kirişler. Rapor çubuk boylarını vermez; mesnet"
              + " ilavelerinin iki yanda en az açıklığın dörtte birine uzandığı varsayıldı",
          "Beams with bars from the report. It gives no lengths, so added bars are taken to reach"
              + " at least a quarter of the span on both sides of their support");
  static final Text COLUMN_BARS =
      Text.of(
          "Çubuk adedi hesap raporundan okunan kolonlar; çubuklar kesit çevresine eşit dağıtıldı",
          "Columns whose bars the report gives by number; they are spread evenly around the"
              + " section");
  static final Text END_ZONES =
      Text.of(
          "Donatısı hesap raporundan okunan perdeler. Dayanım hesabında uç bölgeleri tasarımcının"
              + " opsiyonlarındaki en küçük boyda alındı; gövde çubukları aralarına eşit dağıtıldı",
          "Walls with bars from the report. For their strength, the end zones have the least length"
              + " of the designer's options, and the web bars lie evenly between them");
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

  St4Notes() {
    super(Set.of(FOUNDATIONS, PLATES));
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
}
