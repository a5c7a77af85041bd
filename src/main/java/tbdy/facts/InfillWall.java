package tbdy.facts;

/** A panel of infill between two columns, for the analysis with struts. */
public record InfillWall(
    String id,
    String storey,
    String material,
    double thickness,
    double length,
    double height,
    double storeyHeight,
    double openShare,
    double columnInertia,
    double columnModulus)
    implements Subject {}
