package tbdy.facts;

/** The seismic hoops of a member. */
public record Ties(String id, String storey, String kind, Input diameter, Input hook)
    implements Subject {}
