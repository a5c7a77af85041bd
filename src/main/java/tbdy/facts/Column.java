package tbdy.facts;

/**
 * A column in one storey, with its forces over all seismic combinations.
 *
 * @param grossArea mm²
 * @param steel the area of its longitudinal bars, mm²
 * @param fck MPa
 * @param compression the greatest
 */
public record Column(
    String id, String storey, double grossArea, Input steel, double fck, double compression)
    implements Subject {
  public double steelArea() {
    return steel.value();
  }
}
