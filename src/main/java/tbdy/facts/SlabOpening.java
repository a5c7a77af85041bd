package tbdy.facts;

/** An opening in a slab. */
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
