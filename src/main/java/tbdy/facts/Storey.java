package tbdy.facts;

/**
 * A storey, and the floor on top of it.
 *
 * @param index 1 for the lowest
 * @param elevation of the floor above the foundation
 * @param grossArea of the floor, openings included
 * @param parts pieces of the floor with no beam or slab between them
 * @param beamlessColumns columns that carry a slab with no beam
 */
public record Storey(
    String storey,
    int index,
    double height,
    double elevation,
    boolean basement,
    double grossArea,
    double openingArea,
    int parts,
    int columns,
    int beamlessColumns,
    boolean ribbed,
    boolean penthouse)
    implements Subject {}
