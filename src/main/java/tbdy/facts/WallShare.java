package tbdy.facts;

/**
 * One wall along a direction, at its base.
 *
 * @param moment its base moment under the loads {@code Fp}, without eccentricity
 * @param toLowEdge its distance across the direction from the outermost column or wall on one side
 * @param toHighEdge the same on the other side
 */
public record WallShare(
    String id,
    String direction,
    double moment,
    double toLowEdge,
    double toHighEdge,
    double webArea,
    double length)
    implements Subject {}
