package tbdy.facts;

/** The building's system in one direction, with its table values before any adjustment. */
public record StructuralSystem(
    String direction,
    String code,
    double behaviourFactor,
    double overstrength,
    int leastHeightClass,
    String ductility,
    String carrier,
    String material)
    implements Subject {}
