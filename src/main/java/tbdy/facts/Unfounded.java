package tbdy.facts;

/** A column or wall that reaches the foundation and is on none of the file's footings. */
public record Unfounded(String id, String storey) implements Subject {}
