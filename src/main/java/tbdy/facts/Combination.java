package tbdy.facts;

import tbdy.common.Numbers;

/** A load combination, which a rule inserts: the factor on each effect. */
public record Combination(
    double dead, double live, double snow, double horizontal, double vertical) {
  /** Such as "0.9G + Eh − 0.3Ez". */
  public String name() {
    String terms =
        term(dead, "G")
            + term(live, "Q")
            + term(snow, "S")
            + term(horizontal, "Eh")
            + term(vertical, "Ez");
    return terms.replaceFirst("^ \\+ ", "");
  }

  static String term(double factor, String effect) {
    String size = Math.abs(factor) == 1 ? "" : Numbers.show(Math.abs(factor));
    return factor == 0 ? "" : (factor < 0 ? " − " : " + ") + size + effect;
  }
}
