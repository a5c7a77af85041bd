package tbdy.facts;

/**
 * A piece of slab between beams and walls; clear lengths in mm.
 *
 * @param supportedShare of its perimeter
 * @param continuousShare of its perimeter, with more slab beyond the support
 * @param betweenSupports the span between two supports that face each other; 0 for none
 * @param reach the furthest that a free edge lies from a support
 * @param betweenColumns the longest span between columns with no beam; 0 for none
 * @param continuousTop this and the two after it are the building file's {@code strips}
 */
public record SlabBay(
    String id,
    String storey,
    double thickness,
    boolean ribbed,
    double shortSpan,
    double longSpan,
    double supportedShare,
    double continuousShare,
    double betweenSupports,
    double reach,
    double betweenColumns,
    Input continuousTop,
    Input bottom,
    Input middleBottom)
    implements Subject {}
