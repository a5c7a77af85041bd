package tbdy.input.etabs;

import java.util.Set;
import tbdy.common.Text;
import tbdy.input.file.Omissions;

/** What the ETABS importer may have to skip or approximate. */
final class E2kNotes {
  static final Text UNKNOWN_SECTIONS =
      Text.of(
          "Kesit boyutları dosyada olmayan elemanlar (katalog, değişken ya da Section Designer"
              + " kesiti); rijitlikleri ve ağırlıkları alınmadı",
          "Members whose sizes are not in the file (catalogue, non-prismatic or Section Designer"
              + " sections); their stiffness and weight are left out");
  static final Text LINKS =
      Text.of(
          "Bağlantı (link) ve panel bölgesi atamaları; okunmadı",
          "Links and panel zones, not read");
  static final Text OTHER_LOADS =
      Text.of(
          "Düşey olmayan ya da türü sabit, hareketli ya da kar olmayan yükler (deprem ve rüzgâr"
              + " dışında); okunmadı",
          "Loads that are not vertical, or not dead, live or snow (other than earthquake and wind);"
              + " not read");
  static final Text SPREAD_LOADS =
      Text.of(
          "Çubuklardaki tekil ve trapez yükler; toplamları eleman boyunca düzgün yayıldı",
          "Point and trapezoidal loads on frames; their totals are spread evenly along the member");
  static final Text SLAB_KINDS =
      Text.of(
          "Dişli, kaset ya da sac döşemeler; tabla kalınlığında alındı, dişlerin yalnız ağırlığı"
              + " eklendi",
          "Ribbed, waffle or deck slabs, read as their topping with the weight of their ribs");
  static final Text THICK_SHELLS =
      Text.of(
          "Kalın kabuklar; ince kabuk olarak hesaplandı", "Thick shells, analysed as thin ones");
  static final Text SECOND_ORDER =
      Text.of(
          "P-Delta tanımı; periyotlar birinci mertebedir",
          "A P-Delta setting; the periods are of the first order");
  static final Text NOT_CONCRETE =
      Text.of(
          "Betonarme olmayan, çok küçük kesitli ya da çapraz çubuklar; yalnız ağırlıkları ve"
              + " yükleri en yakın elemana verildi",
          "Frames that are not concrete, are very small, or are braces; only their weight and loads"
              + " go to the nearest member");
  static final Text SHAPES =
      Text.of(
          "Tablalı kirişler; dikdörtgen gövdeleri alındı",
          "Flanged beams, read as their rectangular webs");
  static final Text OFF_LEVEL =
      Text.of(
          "Kat kotunda olmayan ya da eğik kiriş, döşeme ve kolon uçları; en yakın kata alındı",
          "Beams, slabs and column ends that slope or are off a floor's level; moved to the"
              + " nearest");
  static final Text PART_WALLS =
      Text.of(
          "Kat yüksekliğince sürmeyen perde parçaları; kata asılı olanlar kiriş, ötekiler yalnız"
              + " ağırlık olarak alındı",
          "Pieces of wall short of a storey's height; those that hang from a floor are beams, and"
              + " the others only weight");
  static final Text NO_SECTION =
      Text.of(
          "Kesitsiz ya da çok ince alanlar ve kesitsiz çizgiler; yükleri en yakın elemana verildi",
          "Areas and lines with no section, and very thin areas; their loads go to the nearest"
              + " member");
  static final Text RELEASES =
      Text.of(
          "Yalnız bir eksende mafsallı ya da kuvveti serbest bırakılmış uçlar; M3 serbestse iki"
              + " eksende mafsal, değilse rijit alındı",
          "Ends hinged about one axis or released in force; read as hinged about both axes where M3"
              + " is free, else as rigid");
  static final Text SUPPORTS =
      Text.of(
          "Ankastre olmayan mesnetler ve yaylar; kontrolde bina tabanda ankastre alınır",
          "Supports that are not fixed, and springs; a check fixes the building at its base");
  static final Text FOUNDATIONS =
      Text.of(
          "Taban kotundaki kiriş ve döşemeler; temel sayıldı ve kontrole alınmadı",
          "Beams and slabs at the base, taken as the foundation and left out of a check");
  static final Text BASEMENTS =
      Text.of(
          "Bodrum olabilecek katlar; ETABS bodrumu işaretlemez. Bodrumsa --with ile 'basement:"
              + " true' verin",
          "Storeys that may be basements, which ETABS does not mark. If they are, give 'basement:"
              + " true' through --with");
  static final Text BARS_TO_DESIGN =
      Text.of(
          "Donatısı tasarıma bırakılmış kolon kesitleri; çubukları yer tutucudur ve okunmadı",
          "Column sections whose bars are left to be designed; those bars are placeholders, and are"
              + " not read");

  static final Text IN_WALLS =
      Text.of(
          "Bir perdenin ya da bağ kirişinin içinde kalan kirişler; yalnız yükleri alındı",
          "Beams that lie within a wall or a spandrel; only their loads are read");
  static final Text UNMESHED =
      Text.of(
          "Dörtten çok köşeli olduğu halde n×m bölünmesi istenen alanlar; ETABS bunlara eleman"
              + " üretmez, kütleleri ve rijitlikleri yoktur",
          "Areas of more than four corners that are set to be divided n×m; ETABS makes no elements"
              + " of them, so they have no mass or stiffness");

  private E2kNotes() {}

  static Omissions counter() {
    return new Omissions(Set.of(FOUNDATIONS, BARS_TO_DESIGN, IN_WALLS));
  }
}
