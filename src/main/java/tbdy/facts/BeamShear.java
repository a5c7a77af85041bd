package tbdy.facts;

import tbdy.common.Text;

/** A beam's section under shear: at the face of a support, or where the middle spacing starts. */
public record BeamShear(
    String id,
    String storey,
    Text section,
    String combination,
    boolean frame,
    boolean confined,
    boolean linksWalls,
    double width,
    Input effectiveDepth,
    double clearLength,
    double fck,
    Input fyk,
    Input stirrupDiameter,
    Input legs,
    Input spacing,
    double simpleShear,
    Input strengthsWith,
    Input strengthsAgainst,
    double shear,
    double amplifiedShear,
    double gravityShear,
    String gravityCombination)
    implements Subject {}
