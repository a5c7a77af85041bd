package tbdy.facts;

/** What is actually built in one direction, in the lowest storey above ground. */
public record Framing(String direction, int columns, int walls, int momentBeams, int wallLinks)
    implements Subject {}
