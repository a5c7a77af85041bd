package tbdy.facts;

/** A storey's drifts under the loads {@code Fp}, at the eccentricity {@code e}. */
public record Sway(
    String id,
    String storey,
    String direction,
    int index,
    boolean basement,
    double height,
    double greatest,
    double least)
    implements Subject {
  /** The subject of a comparison with another storey in the same case. */
  public Subject against(Sway other) {
    return new About(id + " " + other.storey, storey, direction);
  }
}
