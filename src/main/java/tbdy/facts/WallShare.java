package tbdy.facts;

/** One wall along a direction, at its base. */
public record WallShare(
    String id,
    String direction,
    double moment,
    double toLowEdge,
    double toHighEdge,
    double webArea,
    double length)
    implements Subject {}
