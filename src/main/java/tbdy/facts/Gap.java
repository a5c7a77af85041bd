package tbdy.facts;

/**
 * A seismic joint at one of our floors, up to the first that is as high as the neighbour.
 *
 * @param id the neighbour's name
 * @param width mm
 * @param height how high the two buildings face each other there, above the foundation
 * @param analysed whether the file gives displacements for the neighbour
 * @param theirs the neighbour's displacement, mm
 */
public record Gap(
    String id,
    String storey,
    String direction,
    double width,
    double height,
    boolean sameFloorLevels,
    boolean analysed,
    Input theirs)
    implements Subject {}
