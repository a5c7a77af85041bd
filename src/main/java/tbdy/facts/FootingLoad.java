package tbdy.facts;

/** One force at the foot of a column or wall that stands on the foundation. */
public record FootingLoad(
    String id,
    String storey,
    String direction,
    String combination,
    String force,
    boolean inPlane,
    double total,
    double quake,
    double amplified,
    Input strength)
    implements Subject {}
