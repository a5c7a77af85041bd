package tbdy.facts;

/**
 * The set of earthquake records. Its spectra are means over the scaled records, in g.
 *
 * @param fitting "scaled" or "matched"
 * @param resultant the root of the sum of the squares of the two components
 * @param component a single component
 * @param accelerograms whether the records themselves were given, and not only their spectra
 */
public record Records(
    String fitting,
    String level,
    int pairs,
    Polyline resultant,
    Polyline component,
    boolean accelerograms)
    implements Subject {}
