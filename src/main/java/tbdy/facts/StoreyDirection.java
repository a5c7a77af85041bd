package tbdy.facts;

/**
 * A storey under the earthquake in one direction.
 *
 * @param width of the floor across the direction
 * @param columnArea of all its columns
 * @param wallArea of its walls, by their component along the direction
 * @param infillArea likewise, by clear length less openings
 */
public record StoreyDirection(
    String storey,
    String direction,
    int index,
    boolean top,
    boolean basement,
    double height,
    double elevation,
    double width,
    double columnArea,
    double wallArea,
    double infillArea)
    implements Subject {}
