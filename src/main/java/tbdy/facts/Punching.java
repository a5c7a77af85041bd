package tbdy.facts;

/**
 * A slab on a column with no beam; lengths in mm, along the column's own axes.
 *
 * @param force passed to the column under the seismic combinations, with the overstrength
 * @param momentX passed to the column, likewise
 * @param momentsKnown whether the model lets slabs bend, without which they pass no moment
 * @param perimeter at half the effective depth from the faces, within the slab
 * @param modulusX that line's second moment over its furthest point, mm²
 * @param steel "ties", "studs", or "" for no shear steel
 * @param outerPerimeter at half the effective depth beyond the last leg
 */
public record Punching(
    String id,
    String storey,
    String combination,
    boolean round,
    double sideX,
    double sideY,
    double thickness,
    Input effectiveDepth,
    double fck,
    Input fyk,
    double force,
    double gravityForce,
    double momentX,
    double momentY,
    boolean momentsKnown,
    Input perimeter,
    Input modulusX,
    Input modulusY,
    String steel,
    Input diameter,
    Input perM2,
    Input perRing,
    Input ringSpacing,
    Input spacing,
    Input first,
    Input extent,
    Input outerPerimeter)
    implements Subject {}
