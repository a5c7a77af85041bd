package tbdy.facts;

/**
 * What is actually built in one direction, in the lowest storey above ground.
 *
 * @param walls those that are walls in this direction
 * @param momentBeams spans that run this way and are rigidly joined to a column or wall
 * @param wallLinks spans that run this way and join two walls in their plane
 */
public record Framing(String direction, int columns, int walls, int momentBeams, int wallLinks)
    implements Subject {}
