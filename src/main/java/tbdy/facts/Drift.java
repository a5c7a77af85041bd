package tbdy.facts;

/** A storey under the reduced loads for drift, in the worse of the eccentric cases. */
public record Drift(
    String storey,
    String direction,
    int index,
    double height,
    double elevation,
    double greatest,
    double mean,
    double shear,
    double displacement)
    implements Subject {}
