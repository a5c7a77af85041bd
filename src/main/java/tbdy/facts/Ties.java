package tbdy.facts;

/**
 * The seismic hoops of a member.
 *
 * @param kind "column" or "beam"
 * @param diameter mm
 * @param hook degrees
 */
public record Ties(String id, String storey, String kind, Input diameter, Input hook)
    implements Subject {}
