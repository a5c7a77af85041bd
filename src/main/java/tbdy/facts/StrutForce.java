package tbdy.facts;

/**
 * The greatest force, in kN, in a panel's strut under the design loads of the infilled building.
 */
public record StrutForce(String id, String storey, double force) implements Subject {}
