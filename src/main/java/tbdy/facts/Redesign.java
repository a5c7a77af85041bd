package tbdy.facts;

/** Present in a second run, which the rules asked for by deriving {@code redesign} in the first. */
public record Redesign(String direction, String system) implements Subject {}
