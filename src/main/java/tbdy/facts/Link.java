package tbdy.facts;

/** The sliding bearing of a member that spans a seismic joint. */
public record Link(String id, String storey, String direction, double travel, double theirs)
    implements Subject {}
