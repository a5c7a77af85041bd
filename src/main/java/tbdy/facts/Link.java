package tbdy.facts;

/**
 * The sliding bearing of a member that spans a seismic joint.
 *
 * @param travel mm, each way
 * @param theirs the neighbour's displacement, mm
 */
public record Link(String id, String storey, String direction, double travel, double theirs)
    implements Subject {}
