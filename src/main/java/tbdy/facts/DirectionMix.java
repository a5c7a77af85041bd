package tbdy.facts;

/** Shares of the two horizontal earthquakes that act together, which a rule inserts. */
public record DirectionMix(double alongX, double alongY) {
  /** Such as "± Ex ± 0.3Ey". */
  public String name() {
    return (Combination.term(alongX, "Ex") + Combination.term(alongY, "Ey"))
        .replace('+', '±')
        .strip();
  }
}
