package tbdy.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import tbdy.common.Text;

/** The names of the analysis results, by their keys in the result file, in the order shown. */
final class Labels {
  static final Map<String, Text> PARAMETERS =
      labels(
          "SDS",
          "SDS (DD-2)",
          "SDS (DD-2)",
          "SD1",
          "SD1 (DD-2)",
          "SD1 (DD-2)",
          "TA",
          "Köşe periyodu TA (s)",
          "Corner period TA (s)",
          "TB",
          "Köşe periyodu TB (s)",
          "Corner period TB (s)",
          "BKS",
          "Bina kullanım sınıfı BKS",
          "Use class BKS",
          "I",
          "Bina önem katsayısı I",
          "Importance factor I",
          "DTS",
          "Deprem tasarım sınıfı DTS",
          "Design class DTS",
          "BYS",
          "Bina yükseklik sınıfı BYS",
          "Height class BYS",
          "HN",
          "Bina yüksekliği HN (m)",
          "Height HN (m)",
          "n",
          "Hareketli yük katılımı n",
          "Live-load share n");

  static final Map<String, Text> DIRECTIONS =
      labels(
          "system",
          "Taşıyıcı sistem",
          "Structural system",
          "R",
          "Davranış katsayısı R",
          "Behaviour factor R",
          "D",
          "Dayanım fazlalığı D",
          "Overstrength D",
          "rayleighPeriod",
          "Hakim periyot (s)",
          "Dominant period (s)",
          "empiricalPeriod",
          "Ampirik periyot TpA (s)",
          "Empirical period TpA (s)",
          "designPeriod",
          "Hesap periyodu Tp (s)",
          "Design period Tp (s)",
          "equivalentBaseShear",
          "Eşdeğer taban kesme VtE (kN)",
          "Equivalent base shear VtE (kN)",
          "modalBaseShear",
          "Modal taban kesme Vtx (kN)",
          "Modal base shear Vtx (kN)",
          "modalScale",
          "Büyütme katsayısı βtE",
          "Modal scale βtE",
          "designBaseShear",
          "Tasarım taban kesme (kN)",
          "Design base shear (kN)",
          "wallOverturningShare",
          "Perde payı ΣMDEV/Mo",
          "Walls' share ΣMDEV/Mo",
          "lambda",
          "Öteleme katsayısı λ",
          "Drift factor λ",
          "secondOrderScale",
          "İkinci mertebe katsayısı βII",
          "Second-order factor βII");

  static final Map<String, Text> STOREYS =
      labels(
          "force",
          "Kat kuvveti F (kN)",
          "Floor force F (kN)",
          "eccentricity",
          "Ek dışmerk. (m)",
          "Eccentricity (m)",
          "torsionRatio",
          "Burulma ηbi",
          "Torsion ηbi",
          "softRatio",
          "Rijitlik ηki",
          "Stiffness ηki",
          "weakRatio",
          "Dayanım ηci",
          "Strength ηci",
          "driftRatio",
          "Öteleme λδ/h",
          "Drift λδ/h",
          "theta",
          "2. mertebe θ",
          "2nd order θ");

  private Labels() {}

  private static Map<String, Text> labels(String... triples) {
    Map<String, Text> labels = new LinkedHashMap<>();
    for (int i = 0; i < triples.length; i += 3) {
      labels.put(triples[i], new Text(triples[i + 1], triples[i + 2]));
    }
    return Collections.unmodifiableMap(labels);
  }
}
