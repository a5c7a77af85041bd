package tbdy.facts;

/** The weight of the soil profile. */
public record Overburden(Polyline stress, double depth) {}
