package tbdy.facts;

/**
 * A joint under shear in one direction, for the sense with the most steel; lengths in mm.
 *
 * @param topSteel of the beams on one side
 * @param bottomSteel of those on the other
 * @param shearBelow in the column, from the earthquake
 * @param beamWidth the narrowest
 * @param toEdge the least distance from a beam's axis to a side of the column
 * @param covered whether every beam spans the column's whole width
 */
public record JointShear(
    String id,
    String storey,
    String direction,
    Input topSteel,
    Input bottomSteel,
    Input fyk,
    double fck,
    double shearBelow,
    double shearAbove,
    double width,
    double depth,
    double beamWidth,
    double toEdge,
    boolean covered)
    implements Subject {}
