package tbdy.facts;

/**
 * A storey without and with the infill's struts, each under its own design loads.
 *
 * @param bareDrift the greatest, over the storey's height
 * @param bareTorsion the greatest drift over the mean
 * @param bareSoftness the mean drift ratio over the lesser of the storeys above and below
 */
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
