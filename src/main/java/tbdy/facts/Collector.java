package tbdy.facts;

/**
 * A beam of a flexible floor that runs into a wall in the wall's plane; lengths in mm.
 *
 * @param force its greatest axial force either way, with the overstrength
 * @param steel top and bottom together, the least along it
 * @param core across its width, between the stirrup's axes
 * @param coreArea to the outside of the stirrup
 */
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
