package tbdy.facts;

/** A beam of a flexible floor that runs into a wall in the wall's plane. */
public record Collector(
    String id,
    String storey,
    String combination,
    double force,
    double area,
    double fck,
    Input fyk,
    Input steel,
    Input core,
    Input coreArea,
    Input legs,
    Input stirrupDiameter,
    Input spacing)
    implements Subject {}
