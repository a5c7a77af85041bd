package tbdy.facts;

/**
 * A wall loaded along its legs, named by the nearer of x and y; areas in mm².
 *
 * @param base the piece that its height is measured from
 * @param area of those legs, less openings
 * @param shear the greatest under the seismic combinations
 * @param quakeShear the earthquake's part of that
 * @param moment at this piece's foot
 * @param topMoment at the top of the whole wall
 * @param baseStrength the greatest flexural strength at the base over its axial forces
 * @param amplifiedQuake the earthquake's shear times the overstrength
 * @param transferred the force that the floor passes to it, likewise
 * @param slabArea of the slab that meets those legs, on one side
 * @param collector the floor's spare bars that run into each end of the wall
 * @param connection the floor's spare bars that cross into its sides
 */
public record WallPlane(
    String id,
    String storey,
    String direction,
    String combination,
    About base,
    double area,
    double fck,
    Input fyk,
    double shear,
    double quakeShear,
    double moment,
    double baseMoment,
    double topMoment,
    Input baseStrength,
    Input horizontalRatio,
    Input verticalSteel,
    double amplifiedQuake,
    double transferred,
    double slabArea,
    double slabFck,
    Input collector,
    Input connection)
    implements Subject {}
