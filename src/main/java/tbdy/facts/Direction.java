package tbdy.facts;

/**
 * One of the two directions of the earthquake.
 *
 * @param system the declared code of Table 4.1
 */
public record Direction(String direction, String system) implements Subject {}
