package tbdy.facts;

/** The compression in a column or wall, at its foot. */
public record AxialLoad(
    String id,
    String storey,
    boolean wall,
    boolean basementWall,
    double area,
    double fck,
    double dead,
    double live,
    double quake,
    int floors)
    implements Subject {}
