package tbdy.facts;

/** A beam-column joint, named by the column under it. */
public record Joint(
    String id,
    String storey,
    int faces,
    double leastWidthShare,
    Input hoopDiameter,
    Input hoopSpacing)
    implements Subject {}
