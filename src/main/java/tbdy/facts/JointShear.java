package tbdy.facts;

/** A joint under shear in one direction, for the sense with the most steel. */
public record JointShear(
    String id,
    String storey,
    String direction,
    Input topSteel,
    Input bottomSteel,
    Input fyk,
    double fck,
    double shearBelow,
    double shearAbove,
    double width,
    double depth,
    double beamWidth,
    double toEdge,
    boolean covered)
    implements Subject {}
