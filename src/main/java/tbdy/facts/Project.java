package tbdy.facts;

/**
 * What the building file says of the building as a whole.
 *
 * @param height from the foundation to the top floor
 * @param wallModel "bar" or "shell", as asked for
 * @param diaphragm "rigid" or "flexible", as asked for
 */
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
