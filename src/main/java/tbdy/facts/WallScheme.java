package tbdy.facts;

/** The walls of one direction as equal cantilevers, for sizing them. */
public record WallScheme(
    String id,
    String direction,
    double storeys,
    double storeyHeight,
    double floorArea,
    Input weight,
    Input period,
    double importance,
    boolean withFrames,
    double walls,
    double thickness,
    double length,
    double fck,
    double fyk)
    implements Subject {}
