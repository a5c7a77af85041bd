package tbdy.facts;

/** A wall that the file lists under its panels, with its forces along its longest leg. */
public record WallPanel(
    String id,
    String storey,
    String entry,
    double length,
    double thickness,
    double height,
    double fck,
    Input fyk,
    Input verticalRatio,
    double dead,
    double live,
    double floorLoad,
    double compression,
    double leastCompression,
    double shear,
    double moment)
    implements Subject {}
