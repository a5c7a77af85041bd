package tbdy.facts;

/** The longest vertical period, in s, of the members that need their own modes. */
public record VerticalMode(double period) implements Subject {}
