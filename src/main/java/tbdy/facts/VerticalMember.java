package tbdy.facts;

/**
 * The shape and seating of a column or wall in one storey.
 *
 * @param wall whether its proportions make it a wall
 * @param listedAsWall whether the file lists it under walls
 * @param footing "foundation", "continuous", "offset" (partly on the member below), "columns" (a
 *     wall on columns), "beam" or "cantilever"
 * @param length of its longest leg
 * @param totalHeight of the same member through all its storeys
 * @param lowest whether this is its lowest storey
 * @param basementWall whether it is a wall that rises no higher than the basement
 * @param touchesWall whether it is a wall that touches another
 * @param touchesOther whether it touches any other column or wall
 */
public record VerticalMember(
    String id,
    String storey,
    boolean wall,
    boolean listedAsWall,
    String footing,
    double length,
    double thickness,
    double totalHeight,
    boolean lowest,
    boolean basementWall,
    boolean touchesWall,
    boolean touchesOther,
    boolean inclined,
    int openings)
    implements Subject {}
