package tbdy.facts;

/** The mass at a storey's floor. */
public record StoreyMass(String storey, int index, double mass) implements Subject {}
