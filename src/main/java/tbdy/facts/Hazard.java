package tbdy.facts;

/** One ground motion level; all four exist, given or not. Accelerations are in g. */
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
