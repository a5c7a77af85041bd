package tbdy.facts;

/** One of the two directions of the earthquake. */
public record Direction(String direction, String system) implements Subject {}
