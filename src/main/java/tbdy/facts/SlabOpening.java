package tbdy.facts;

/**
 * An opening in a slab; lengths in mm.
 *
 * @param side the longer
 * @param freeShare of its edge that no beam or wall lines
 * @param cutSteel what it interrupts along that side
 * @param addedSteel along each edge
 */
public record SlabOpening(
    String id,
    String storey,
    double side,
    double freeShare,
    Input cutSteel,
    Input addedSteel,
    Input tieSpacing,
    Input length)
    implements Subject {}
