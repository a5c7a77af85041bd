package tbdy.facts;

/** The loads and the bars of a slab's bay. */
public record SlabFlexure(
    String id,
    String storey,
    double dead,
    double live,
    double fck,
    Input fyk,
    Input bottomSteel,
    Input topSteel,
    Input spacing,
    Input effectiveDepth)
    implements Subject {}
