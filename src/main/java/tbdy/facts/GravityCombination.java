package tbdy.facts;

/** A load combination without the earthquake, which a rule inserts. Snow counts as live load. */
public record GravityCombination(double dead, double live) {
  /** Such as "1.4G + 1.6Q". */
  public String name() {
    return (Combination.term(dead, "G") + Combination.term(live, "Q")).replaceFirst("^ \\+ ", "");
  }
}
