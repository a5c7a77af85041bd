package tbdy.facts;

/**
 * The flexural strengths at the head of a column or wall, for the sense of sway in which the beams
 * are relatively strongest. The columns' are their least over the axial forces of that sense.
 */
public record JointMoments(
    String id,
    String storey,
    String direction,
    String combination,
    boolean wall,
    boolean hasBeams,
    boolean continues,
    Input lower,
    Input upper,
    Input hogging,
    Input sagging,
    double lowerLoad,
    double upperLoad)
    implements Subject {}
