package tbdy.facts;

/** A storey without and with the infill's struts, each under its own design loads. */
public record InfillSway(
    String storey,
    String direction,
    double bareDrift,
    double drift,
    double bareTorsion,
    double torsion,
    double bareSoftness,
    double softness)
    implements Subject {}
