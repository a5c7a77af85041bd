package tbdy.facts;

/**
 * An opening in a wall; sizes in m, steel in mm².
 *
 * @param centre along the wall
 * @param vertical added on each side
 * @param horizontal added above, and again below
 * @param cutVertical the web steel that it interrupts
 * @param tieSpacing mm
 */
public record WallOpening(
    String id,
    String storey,
    double wallLength,
    double storeyHeight,
    double centre,
    double width,
    double height,
    Input vertical,
    Input horizontal,
    Input cutVertical,
    Input cutHorizontal,
    Input tieSpacing)
    implements Subject {}
