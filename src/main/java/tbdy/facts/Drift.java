package tbdy.facts;

/**
 * A storey under the reduced loads for drift, in the worse of the eccentric cases.
 *
 * @param greatest drift of any column or wall end
 * @param mean of the greatest and the least drift
 * @param displacement the mean over the heads of its columns and walls
 */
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
