package tbdy.facts;

/** A floor's plan and its loads. */
public record FloorShape(
    String storey,
    double centreX,
    double centreY,
    double longSide,
    double shortSide,
    double live,
    double snow,
    boolean sheeting,
    double thickestSlab)
    implements Subject {}
