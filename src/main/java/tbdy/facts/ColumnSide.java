package tbdy.facts;

/**
 * A column under shear along one of its own axes, named by the nearer of x and y; lengths in mm.
 *
 * @param width across the shear
 * @param core across the shear, between the hoop's axes
 * @param legs those that run along the shear
 * @param barsAcross on a face that runs across the shear
 * @param shear the greatest under the seismic combinations
 * @param quakeShear the earthquake's part of that
 * @param amplifiedShear the greatest with the earthquake times the overstrength
 * @param gravityShear the greatest without the earthquake
 */
public record ColumnSide(
    String id,
    String storey,
    String direction,
    String combination,
    boolean round,
    double width,
    double depth,
    double area,
    Input effectiveDepth,
    Input core,
    Input legs,
    Input barsAcross,
    Input hoopDiameter,
    Input endSpacing,
    Input midSpacing,
    double fck,
    Input fyk,
    double leastCompression,
    double shear,
    double quakeShear,
    double amplifiedShear,
    double gravityShear,
    String gravityCombination)
    implements Subject {}
