package tbdy.facts;

/** The building file's {@code strips} on a panel of infill. */
public record FibreStrips(
    String id,
    String storey,
    double width,
    double thickness,
    double modulus,
    double recess,
    double cornerSheet,
    double boltSpacing,
    double boltEdge,
    int anchors,
    double anchorWidth,
    double holeDiameter,
    double holeDepth)
    implements Subject {}
