package tbdy.facts;

/** What the building file says of the building as a whole. */
public record Project(
    String use,
    String soil,
    String method,
    String infillJoints,
    String connections,
    int storeys,
    int basements,
    double height,
    boolean existing,
    boolean baseIsolated,
    String wallModel,
    String diaphragm,
    boolean neighboursGiven,
    int neighbours,
    boolean recordsGiven)
    implements Subject {}
