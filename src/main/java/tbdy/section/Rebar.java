package tbdy.section;

/** A bar, or a bundle, in its true place. */
public record Rebar(Xy at, double area) {}
