package tbdy.facts;

/**
 * The compression in a column or wall, at its foot.
 *
 * @param area mm², less openings
 * @param quake from the horizontal earthquake, with the directions combined
 * @param floors how many it carries
 */
public record AxialLoad(
    String id,
    String storey,
    boolean wall,
    boolean basementWall,
    double area,
    double fck,
    double dead,
    double live,
    double quake,
    int floors)
    implements Subject {}
