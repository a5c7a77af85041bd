package tbdy.facts;

/**
 * The basement storeys together.
 *
 * @param top their height above the foundation
 * @param walledSides the fewest sides, of four, that walls close in any of them
 * @param wholeX the dominant period along X with every mass
 * @param upperX the same without the masses of the basement and the ground floor
 */
public record Basement(
    double top, int walledSides, double wholeX, double upperX, double wholeY, double upperY)
    implements Subject {}
