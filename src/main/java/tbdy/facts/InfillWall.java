package tbdy.facts;

/**
 * A panel of infill between two columns, for the analysis with struts; lengths in mm.
 *
 * @param material "" where the file gives none
 * @param openShare of its length, taken by doors and windows
 * @param columnInertia the mean of the two, in the panel's plane; of a wall, that of a square end
 * @param columnModulus MPa
 */
public record InfillWall(
    String id,
    String storey,
    String material,
    double thickness,
    double length,
    double height,
    double storeyHeight,
    double openShare,
    double columnInertia,
    double columnModulus)
    implements Subject {}
