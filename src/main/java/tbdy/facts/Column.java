package tbdy.facts;

/**
 * A column in one storey; lengths in mm, strengths in MPa.
 *
 * @param combination the one that gives the compression
 * @param cantilever whether nothing restrains its head from turning
 * @param steel the area of its longitudinal bars
 * @param barGap the least clear distance between them
 * @param compression the greatest under the seismic combinations
 * @param gravityCompression the greatest without the earthquake
 * @param spiral 1 where a round column's hoops are one spiral, else 0
 * @param coreArea to the outside of the hoop
 * @param coreDiameter of a round column, to the hoop's axis
 */
public record Column(
    String id,
    String storey,
    String combination,
    boolean round,
    double shortSide,
    double longSide,
    double grossArea,
    double clearHeight,
    boolean cantilever,
    boolean onFoundation,
    double fck,
    Input fyk,
    Input steel,
    Input barDiameter,
    Input barCount,
    Input barGap,
    double compression,
    double gravityCompression,
    Input hoopDiameter,
    Input endLength,
    Input endSpacing,
    Input midSpacing,
    Input spiral,
    Input coreArea,
    Input coreDiameter)
    implements Subject {
  public double steelArea() {
    return steel.value();
  }
}
