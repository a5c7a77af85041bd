package tbdy.facts;

/** A slab on a column with no beam. */
public record Punching(
    String id,
    String storey,
    String combination,
    boolean round,
    double sideX,
    double sideY,
    double thickness,
    Input effectiveDepth,
    double fck,
    Input fyk,
    double force,
    double gravityForce,
    double momentX,
    double momentY,
    boolean momentsKnown,
    Input perimeter,
    Input modulusX,
    Input modulusY,
    String steel,
    Input diameter,
    Input perM2,
    Input perRing,
    Input ringSpacing,
    Input spacing,
    Input first,
    Input extent,
    Input outerPerimeter)
    implements Subject {}
