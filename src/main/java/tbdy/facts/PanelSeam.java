package tbdy.facts;

/** A joint between panels in one storey, or under one panel, with its forces. */
public record PanelSeam(
    String id,
    String storey,
    String entry,
    boolean vertical,
    double length,
    double thickness,
    double fck,
    Input fyk,
    Input shear,
    double compression,
    double leastCompression,
    double moment)
    implements Subject {}
