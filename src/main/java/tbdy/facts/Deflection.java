package tbdy.facts;

/** How far a floor's mass centre moves under the loads {@code Ff}. */
public record Deflection(String storey, String direction, double displacement) implements Subject {}
