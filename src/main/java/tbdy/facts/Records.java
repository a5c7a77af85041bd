package tbdy.facts;

/** The set of earthquake records. Its spectra are means over the scaled records, in g. */
public record Records(
    String fitting,
    String level,
    int pairs,
    Polyline resultant,
    Polyline component,
    boolean accelerograms)
    implements Subject {}
