package tbdy.facts;

/**
 * A column or wall as a strut, buckling along a direction; lengths in mm, on the gross section.
 *
 * @param footRestraint ΣI/l of the beams at that joint over that of the columns; 0 at a hinge
 * @param compression under the gravity combination
 * @param lastingShare the part of that which is dead load
 */
public record Slenderness(
    String id,
    String storey,
    String direction,
    double depth,
    double area,
    double inertia,
    double clearHeight,
    double fck,
    double modulus,
    double footRestraint,
    double headRestraint,
    double compression,
    double lastingShare)
    implements Subject {}
