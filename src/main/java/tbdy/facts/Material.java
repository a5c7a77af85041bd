package tbdy.facts;

/**
 * The materials of a type that some member uses.
 *
 * @param id the type's name
 * @param kind "column", "beam" or "wall"
 * @param fck MPa
 * @param grade of the reinforcement, such as B420C
 * @param cover mm
 */
public record Material(String id, String kind, double fck, String grade, Input cover)
    implements Subject {}
