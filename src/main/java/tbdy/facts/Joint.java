package tbdy.facts;

/**
 * A beam-column joint, named by the column under it; lengths in mm.
 *
 * @param faces how many of its four have a beam
 * @param leastWidthShare the least, over all four, of beam width over face width
 */
public record Joint(
    String id,
    String storey,
    int faces,
    double leastWidthShare,
    Input hoopDiameter,
    Input hoopSpacing)
    implements Subject {}
