package tbdy.facts;

/** The building file's {@code plaster} on a panel of infill. */
public record MeshPlaster(
    String id,
    String storey,
    double thickness,
    double cover,
    double strength,
    double steel,
    double fyd,
    double recess,
    double dowelDiameter,
    double dowelDepth,
    double dowelSpacing,
    double tiesPerM2,
    double tieDiameter,
    double tieDepth)
    implements Subject {}
