package tbdy.facts;

/**
 * A value of the designer's report.
 *
 * @param name its key under {@code declared}, or an irregularity such as A1 with the number 1 or 0
 */
public record Claim(String name, String direction, double number, String text) implements Subject {}
