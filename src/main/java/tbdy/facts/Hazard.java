package tbdy.facts;

/**
 * One ground motion level; all four exist, given or not. Accelerations are in g.
 *
 * @param id DD1 to DD4
 * @param mapShort Ss
 * @param mapLong S1
 * @param designShort SDS, where the file gives it directly
 * @param designLong SD1, likewise
 * @param horizontal a site-specific spectrum
 */
public record Hazard(
    String id,
    String soil,
    Input mapShort,
    Input mapLong,
    Input designShort,
    Input designLong,
    Polyline horizontal,
    Polyline vertical)
    implements Subject {
  public boolean given() {
    return mapShort.given() || designShort.given();
  }
}
