package tbdy.facts;

/** The basement storeys together. */
public record Basement(
    double top, int walledSides, double wholeX, double upperX, double wholeY, double upperY)
    implements Subject {}
