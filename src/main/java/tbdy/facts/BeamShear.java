package tbdy.facts;

import tbdy.common.Text;

/**
 * A beam's section under shear: at the face of a support, or where the middle spacing starts.
 *
 * @param confined whether it lies in a confined end
 * @param width mm, as are the depth and the stirrups
 * @param clearLength m, of its line between columns or walls
 * @param simpleShear of that length as a simple beam under G + Q
 * @param strengthsWith the sum of its two ends' flexural strengths, in the sense that adds to that
 * @param shear the greatest under the seismic combinations
 * @param amplifiedShear the same with the earthquake times the overstrength
 * @param gravityShear the greatest without the earthquake
 */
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
