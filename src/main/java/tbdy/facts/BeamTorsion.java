package tbdy.facts;

/** The greatest torque in a span. */
public record BeamTorsion(
    String id,
    String storey,
    String combination,
    double width,
    double depth,
    double fck,
    double torque)
    implements Subject {}
