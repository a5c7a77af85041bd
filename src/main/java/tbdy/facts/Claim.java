package tbdy.facts;

/** A value of the designer's report. */
public record Claim(String name, String direction, double number, String text) implements Subject {}
